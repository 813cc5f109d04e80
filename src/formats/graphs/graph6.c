/* graph6, as nauty and networkx write it: one word, with six bits in each character. The number of
 * vertices comes first, and then the upper triangle of the adjacency matrix, column by column. */
#include "formats/graphs/colouring.h"
#include "formats/io/file.h"

enum { BITS = 6, ZERO = '?', LARGEST = '~' };

static Slice without_header(Slice text)
{
    take_prefix(&text, ">>graph6<<");
    return text;
}

/* Takes the number of vertices off the word. It is one character, or three after "~", or six after
 * "~~". False unless the rest of the word is as long as that many vertices need. */
static bool take_size(Slice *word, uint64_t *n)
{
    for (size_t k = 0; k < word->length; k++)
        if (word->start[k] < ZERO || word->start[k] > LARGEST)
            return false;
    const size_t digits = take_prefix(word, "~~") ? 6 : take_prefix(word, "~") ? 3 : 1;
    if (word->length < digits)
        return false;
    *n = 0;
    for (size_t k = 0; k < digits; k++)
        *n = *n << BITS | (uint64_t)(word->start[k] - ZERO);
    *word = slice_skip(*word, digits);
    return *n <= MAX_VARIABLES && word->length == (*n * (*n - 1) / 2 + BITS - 1) / BITS;
}

bool is_graph6(Slice text)
{
    Slice rest = slice_trim(without_header(text));
    Slice line = slice_trim(take_until(&rest, '\n'));
    return slice_starts_with(text, ">>graph6<<") || take_size(&line, &(uint64_t){0});
}

bool read_graph6(Colouring *graph)
{
    Reader *const reader = graph->reader;
    Slice rest = without_header(reader->text);
    Slice word = take_word(&rest);
    uint64_t n = 0;
    if (!take_size(&word, &n))
        return READ_FAIL(reader, "this graph6 is damaged or cut short");
    if (count_words(rest) > 0)
        return READ_FAIL(reader, "this graph6 file holds %zu graphs; keep one line of it",
                         count_words(rest) + 1);
    if (!builder_grow_to(&reader->builder, (int64_t)n, graph->colours))
        return false;
    if (!slice_starts_with(reader->text, ">>") && !has_extension(reader->name, ".g6"))
        reader->guess = phrase("graph6");
    size_t bit = 0;
    for (Variable v = 1; v < n; v++)
        for (Variable u = 0; u < v; u++, bit++)
            if ((word.start[bit / BITS] - ZERO) >> (BITS - 1 - bit % BITS) & 1 &&
                !colouring_add_edge(graph, u, v))
                return false;
    return true;
}
