/* A graph's adjacency matrix in Matrix Market's coordinate format: a banner, a line
 * "ROWS COLUMNS ENTRIES", and then "ROW COLUMN [VALUE]" for each entry. */
#include <inttypes.h>

#include "formats/graphs/colouring.h"

bool is_matrix_market(Slice text)
{
    return slice_is_among(first_word(text), "%%MatrixMarket|%MatrixMarket");
}

static bool next_data_line(Reader *reader, Slice *line)
{
    while (next_line(reader, line))
        if (first_word(*line).length > 0 && first_word(*line).start[0] != '%')
            return true;
    return false;
}

static bool read_size(Colouring *graph, int64_t *vertices, int64_t *entries)
{
    Reader *const reader = graph->reader;
    Slice line = reader->text;
    int64_t columns = 0;
    take_word(&line);
    if (!slice_is_any_case(take_word(&line), "matrix") ||
        !slice_is_any_case(take_word(&line), "coordinate"))
        return READ_FAIL(reader, "of Matrix Market, only 'matrix coordinate' is read; save the "
                                 "matrix as a sparse one");
    if (!next_data_line(reader, &line) || !parse_integer(take_word(&line), vertices) ||
        !parse_integer(take_word(&line), &columns) || !parse_integer(slice_trim(line), entries))
        return READ_FAIL(reader, "expected the matrix's size: ROWS COLUMNS ENTRIES");
    if (*vertices != columns || columns < 0)
        return READ_FAIL(reader,
                         "a graph's matrix is square, but this one is %" PRId64 " by %" PRId64,
                         *vertices, columns);
    return builder_grow_to(&reader->builder, *vertices, graph->colours);
}

/* An entry has one value, or two in a complex matrix, or none in a pattern matrix. It is an edge
 * unless it has values and all are 0. */
static bool read_entry(Colouring *graph, Slice line, int64_t vertices)
{
    Variable u = 0;
    Variable v = 0;
    if (!colouring_take_vertex(graph, &line, &u) || !colouring_take_vertex(graph, &line, &v))
        return false;
    if (MAX(u, v) >= vertices)
        return READ_FAIL(graph->reader, "this entry lies outside the matrix");
    bool is_edge = first_word(line).length == 0;
    for (Slice word = take_word(&line); word.length > 0; word = take_word(&line)) {
        double value = 0;
        if (!parse_real(word, &value))
            return READ_FAIL(graph->reader, "expected a number, but found '%.*s'", QUOTED(word));
        if (value != 0 && value != 1)
            colouring_ignore_weight(graph);
        is_edge |= value != 0;
    }
    return !is_edge || colouring_add_edge(graph, u, v);
}

bool read_matrix_market(Colouring *graph)
{
    int64_t vertices = 0;
    int64_t declared = 0;
    int64_t entries = 0;
    if (!read_size(graph, &vertices, &declared))
        return false;
    for (Slice line; next_data_line(graph->reader, &line); entries++)
        if (!read_entry(graph, line, vertices))
            return false;
    return entries == declared ||
           READ_FAIL(graph->reader,
                     "the matrix declares %" PRId64 " entries, but has %" PRId64 "%s", declared,
                     entries, entries < declared ? "; is the file cut short?" : "");
}
