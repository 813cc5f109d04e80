#include "formats/graphs/edge_columns.h"

#include <string.h>

enum { MOST_COLUMNS = 32 }; /* any further columns are not searched for vertices */

/* Is the name this word, or does it start with it as "from_id" and "FromNodeId" do? */
static bool starts_with_word(Slice name, Slice word)
{
    const bool word_goes_on = name.length > word.length && name.start[word.length] >= 'a' &&
                              name.start[word.length] <= 'z';
    return !word_goes_on && slices_equal_any_case(slice_clip(name, word.length), word);
}

static bool starts_with_any_word(Slice name, const char *words)
{
    for (Slice rest = slice_of(words); rest.length > 0;)
        if (starts_with_word(name, take_until(&rest, '|')))
            return true;
    return false;
}

bool is_measure_name(Slice heading)
{
    return starts_with_any_word(
        heading, "weight|weights|w|value|cost|distance|length|capacity|count|score|rating");
}

static bool is_non_vertex_heading(Slice heading)
{
    return heading.length == 0 || is_measure_name(heading) ||
           starts_with_any_word(heading, "type|label|time|timestamp|date|year|index|unnamed") ||
           slice_contains(heading, "_time") || slice_contains(heading, "_date");
}

static bool is_row_number_heading(Slice heading)
{
    return slice_is_among(heading, "id|no|nr|row|key") || starts_with_any_word(heading, "edge");
}

/* What two names such as "gene1" and "gene2", or "city_a" and "city_b", share; or nothing. */
static Slice stem_of(Slice first, Slice second)
{
    const Slice stem = {first.start, MAX(first.length, 1) - 1};
    const bool is_pair = first.length > 1 && first.length == second.length &&
                         slices_equal(stem, (Slice){second.start, stem.length}) &&
                         strchr("1aA", first.start[stem.length]) &&
                         second.start[stem.length] == first.start[stem.length] + 1;
    return is_pair ? stem : slice_of("");
}

/* How clearly two headings name the two ends of an edge. */
typedef enum {
    PAIR_NONE,
    PAIR_LETTERS, /* u and v, which could also be the names of two vertices */
    PAIR_STEM,    /* gene1 and gene2 */
    PAIR_USUAL,   /* from and to */
    PAIR_SOURCE   /* source and target */
} Pair;

static Pair pair_of(Slice first, Slice second)
{
    static const struct {
        const char *first, *second;
        Pair pair;
    } pairs[] = {
        {"source|src", "target|dst|dest|destination|tgt", PAIR_SOURCE},
        {"from|source|origin|start|tail", "to|target|dest|destination|end|head", PAIR_USUAL},
        {"u", "v", PAIR_LETTERS},
        {"i", "j", PAIR_LETTERS},
        {"a", "b", PAIR_LETTERS},
        {"0", "1", PAIR_LETTERS}};
    if (is_non_vertex_heading(first) || is_non_vertex_heading(second))
        return PAIR_NONE;
    for (size_t k = 0; k < 2 * LENGTH(pairs); k++)
        if (starts_with_any_word(k % 2 ? second : first, pairs[k / 2].first) &&
            starts_with_any_word(k % 2 ? first : second, pairs[k / 2].second))
            return pairs[k / 2].pair;
    const Slice stem = stem_of(first, second);
    return stem.length == 0                                ? PAIR_NONE
           : slice_is_among(stem, "node|node_|id_|vertex") ? PAIR_USUAL
                                                           : PAIR_STEM;
}

/* Sets the table's `ends` to the two columns whose names in this row are the clearest Pair. Ties go
 * to the leftmost. With PAIR_NONE, `ends` is unchanged. */
static Pair find_pair(EdgeTable *table, const EdgeRow *row)
{
    Pair best = PAIR_NONE;
    for (size_t j = 1; j < MIN(row->width, MOST_COLUMNS); j++)
        for (size_t i = 0; i < j; i++) {
            const Pair pair = pair_of(column_at(table, row, i), column_at(table, row, j));
            if (pair > best) {
                best = pair;
                table->ends[0] = i;
                table->ends[1] = j;
            }
        }
    return best;
}

/* Does either end of `top` appear again as a vertex in a later row? Then `top` is probably an edge,
 * and not a heading. With `by_stem`, "gene1 gene2" also recurs in a vertex "gene7". */
static bool recurs(const EdgeTable *table, const EdgeRow *top, bool by_stem)
{
    const Slice names[2] = {end_at(table, top, 0), end_at(table, top, 1)};
    const Slice stem = stem_of(names[0], names[1]);
    for (const EdgeRow *row = top + 1; row < table->rows.items + table->rows.count; row++)
        for (size_t k = 0; k < 4; k++) {
            const Slice vertex = end_at(table, row, k / 2);
            if (by_stem ? slices_equal(slice_clip(vertex, stem.length), stem)
                        : slices_equal(vertex, names[k % 2]))
                return true;
        }
    return false;
}

static bool has_only_numbers(const EdgeTable *table, size_t column)
{
    for (size_t k = 1; k < table->rows.count; k++)
        if (!cell_is_number(column_at(table, &table->rows.items[k], column)))
            return false;
    return table->rows.count > 1;
}

/* Is the first row all words, with a column of numbers below one of them? */
static bool has_words_above_numbers(const EdgeTable *table)
{
    const EdgeRow *const top = table->rows.items;
    bool is_above_numbers = false;
    for (size_t k = 0; k < MIN(top->width, MOST_COLUMNS); k++) {
        if (cell_is_number(column_at(table, top, k)))
            return false;
        is_above_numbers = is_above_numbers || has_only_numbers(table, k);
    }
    return is_above_numbers && top->width > 1;
}

/* For a heading whose names do not show the vertices. Picks two columns if they are the only ones
 * that could hold vertices, or the only ones with a value in common. Otherwise false. */
static bool pick_by_content(EdgeTable *table, const EdgeRow *heading, bool skips_row_numbers)
{
    size_t columns[MOST_COLUMNS];
    size_t count = 0;
    size_t found = 0;
    for (size_t k = 0; k < MIN(heading->width, MOST_COLUMNS); k++)
        if (!is_non_vertex_heading(column_at(table, heading, k)) &&
            !(skips_row_numbers && is_row_number_heading(column_at(table, heading, k))))
            columns[count++] = k;
    for (size_t j = 1; j < count && found < 2; j++)
        for (size_t i = 0; i < j; i++)
            if (count == 2 || columns_overlap(table, columns[i], columns[j])) {
                found++;
                table->ends[0] = columns[i];
                table->ends[1] = columns[j];
            }
    return found == 1;
}

static bool take_heading(EdgeTable *table, Reader *reader, const EdgeRow *heading, Pair pair)
{
    table->first_edge = (size_t)(heading + 1 - table->rows.items);
    table->has_heading = true;
    reader->line = heading->line;
    if (pair == PAIR_NONE && heading->width > 2 && !pick_by_content(table, heading, false) &&
        !pick_by_content(table, heading, true))
        return READ_FAIL(reader,
                         "the heading '%.*s' does not say which two columns hold the vertices; "
                         "name them source and target",
                         QUOTED(heading->text));
    const bool is_index = heading->width == 3 && column_at(table, heading, 0).length == 0;
    if (table->first_edge > 1)
        reader_note(reader, heading->line,
                    phrase("what stands above these names of the columns is taken for a title"));
    else if (pair < PAIR_USUAL && !is_index)
        reader_note(reader, heading->line,
                    phrase("this line is taken for the columns' names, with the vertices under "
                           "'%.*s' and '%.*s'",
                           QUOTED(end_at(table, heading, 0)), QUOTED(end_at(table, heading, 1))));
    return true;
}

bool find_columns(EdgeTable *table, Reader *reader)
{
    const EdgeRow *const top = table->rows.items;
    for (const EdgeRow *row = top; row < top + MIN(table->rows.count, MOST_TITLE_ROWS + 1); row++) {
        const Pair pair = find_pair(table, row);
        const bool may_be_heading = row == top || table->layout.separator < BY_SPACE;
        if (pair >= PAIR_USUAL && may_be_heading && !recurs(table, row, false))
            return take_heading(table, reader, row, pair);
    }
    table->ends[0] = 0;
    table->ends[1] = 1;
    const Pair pair = find_pair(table, top);
    const bool is_apart = table->rows.count > 1 && !recurs(table, top, false);
    /* pandas and R leave the name of their column of row numbers empty. */
    if ((top->width > 2 && column_at(table, top, 0).length == 0) ||
        (is_apart &&
         (has_words_above_numbers(table) || (pair == PAIR_STEM && !recurs(table, top, true)))))
        return take_heading(table, reader, top, pair);

    table->ends[0] = 0;
    table->ends[1] = 1;
    if (is_apart && !cell_is_number(end_at(table, top, 0)) && reader->options.format == FORMAT_AUTO)
        reader_note(reader, top->line,
                    phrase("'%.*s' is taken for an edge; if it is a title or names the columns, "
                           "put # before it",
                           QUOTED(top->text)));
    return true;
}
