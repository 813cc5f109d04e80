#include "formats/graphs/edge_lookalikes.h"

#include <stdlib.h>

#include "formats/io/file.h"

bool refuse_edge_row(Reader *reader, const EdgeRow *row, Phrase fault)
{
    reader->line = row->line;
    return READ_FAIL(
        reader, "%s; a graph's list of edges has two vertices on each line%s", fault.text,
        reader->options.format == FORMAT_AUTO ? ". If this is no graph, leave out --colors" : "");
}

bool doubt_edge_row(const EdgeTable *table, Reader *reader, const EdgeRow *row, Phrase other)
{
    const Phrase edge = phrase("an edge between '%.*s' and '%.*s'", QUOTED(end_at(table, row, 0)),
                               QUOTED(end_at(table, row, 1)));
    if (reader->options.format == FORMAT_EDGES || reader->options.format == FORMAT_COUNTED) {
        reader_note(reader, row->line,
                    phrase("'%.*s' is read as %s, and not as %s", QUOTED(row->text), edge.text,
                           other.text));
        return true;
    }
    reader->line = row->line;
    return READ_FAIL(reader,
                     "'%.*s' may be %s, or %s. For the first reading add --format edges; for the "
                     "second, write just the two vertices of one edge on each line",
                     QUOTED(row->text), edge.text, other.text);
}

Slice konect_kind(Slice text)
{
    const Slice kind = take_prefix(&text, "%") ? first_word(text) : slice_of("");
    return slice_is_among(kind, "sym|asym|bip") ? kind : slice_of("");
}

/* In the LGL format a line "# VERTEX" is not a comment: the lines below it list that vertex's
 * neighbours. So no vertex is listed below its own "#" line, and usually some "#" line names a
 * vertex that was listed earlier as a neighbour. */
static bool is_lgl(Slice text)
{
    Names neighbours = {0};
    Slice vertex = {0};
    bool fits = slice_starts_with(text, "# ");
    bool names_neighbour = false;
    bool has_numbers_as_names = false;
    bool has_names = false;
    while (fits && text.length > 0) {
        Slice line = slice_trim(take_until(&text, '\n'));
        const bool is_vertex = take_prefix(&line, "# ");
        const Slice name = take_word(&line);
        if (is_vertex) {
            vertex = name;
            names_neighbour |= names_find(&neighbours, name, &(uint32_t){0});
        } else if (name.length > 0) {
            *(cell_is_number(name) ? &has_numbers_as_names : &has_names) = true;
            fits = !slices_equal(name, vertex) && names_intern(&neighbours, name, &(uint32_t){0});
        }
        fits &= line.length == 0 || (!is_vertex && cell_is_number(slice_trim(line)));
        fits &=
            !slice_contains(name, ",") && !slice_contains(name, "-") && !slice_contains(name, ";");
    }
    names_free(&neighbours);
    return fits && (names_neighbour || (has_names && !has_numbers_as_names));
}

bool check_not_lgl(Reader *reader)
{
    return reader->options.format != FORMAT_AUTO ||
           !(has_extension(reader->name, ".lgl") || is_lgl(reader->text)) ||
           READ_FAIL(reader, "this looks like LGL, in which '# VERTEX' is followed by its "
                             "neighbours; save it with two vertices on each line. If the lines "
                             "with # are comments, add --format edges");
}

static int64_t number_at(const EdgeTable *table, const EdgeRow *row, size_t column)
{
    return vertex_number(column_at(table, row, column));
}

static bool is_numbered(const EdgeTable *table, const EdgeRow *row)
{
    return number_at(table, row, 0) != NOT_A_NUMBER && number_at(table, row, 1) != NOT_A_NUMBER;
}

/* Could the first row be "N M", the counts of vertices and edges? The vertices of the other rows
 * must fit in N. Also, M must be the number of those rows, or half of it (each edge is listed both
 * ways), or too large to be a vertex. If the vertices have names, M must be the number of rows. */
static bool may_be_counts(const EdgeTable *table)
{
    const EdgeRow *const top = table->rows.items;
    const int64_t edges = (int64_t)table->rows.count - 1;
    const int64_t n = number_at(table, top, 0);
    const int64_t m = number_at(table, top, 1);
    int64_t lowest = INT64_MAX;
    int64_t highest = 0;
    if (edges == 0 || top->width != 2 || !is_numbered(table, top))
        return false;
    for (const EdgeRow *row = top + 1; row <= top + edges; row++) {
        if (!is_numbered(table, row))
            return m == edges;
        lowest = MIN(lowest, MIN(number_at(table, row, 0), number_at(table, row, 1)));
        highest = MAX(highest, MAX(number_at(table, row, 0), number_at(table, row, 1)));
    }
    return highest + (lowest == 0) <= n &&
           (m == edges || (m <= edges && 2 * m == edges) || m - 1 > n);
}

bool check_first_row(const EdgeTable *table, Reader *reader)
{
    const EdgeRow *const top = table->rows.items;
    reader->line = top->line;
    if (reader->options.format == FORMAT_COUNTED)
        return (top->width == 2 && is_numbered(table, top)) ||
               READ_FAIL(reader, "expected two counts: of the vertices, and of the edges");
    return reader->options.format == FORMAT_EDGES || !may_be_counts(table) ||
           READ_FAIL(reader,
                     "'%.*s' may count the vertices and the edges, or be an edge; say which with "
                     "--format counted or --format edges",
                     QUOTED(top->text));
}

/* The checks of a list without a heading. Each is true if the list may be read as edges. */

/* How often each name is an end of an edge. */
typedef struct {
    Names names;
    VECTOR(size_t) counts;
} Degrees;

static bool count_degrees(const EdgeTable *table, Degrees *degrees)
{
    FOR_EDGE_ROWS (row, table)
        for (size_t end = 0; end < 2; end++) {
            uint32_t number = 0;
            if (!names_intern(&degrees->names, end_at(table, row, end), &number) ||
                (number == degrees->counts.count && !VECTOR_PUSH(&degrees->counts, 0)))
                return false;
            degrees->counts.items[number]++;
        }
    return true;
}

static size_t degree_of(const Degrees *degrees, Slice name)
{
    uint32_t number = 0;
    return names_find(&degrees->names, name, &number) ? degrees->counts.items[number] : 0;
}

/* A first or last row such as "nodes 3" may be a count. It is doubted if its word appears nowhere
 * else, unless every row pairs a word with a number. */
static bool check_count_in_words(const EdgeTable *table, Reader *reader, const Degrees *degrees)
{
    const EdgeRow *const ends[] = {table->rows.items, &table->rows.items[table->rows.count - 1]};
    bool has_like_ends = false;
    FOR_EDGE_ROWS (row, table)
        has_like_ends |=
            cell_is_number(end_at(table, row, 0)) == cell_is_number(end_at(table, row, 1));
    for (size_t k = 0; has_like_ends && k < 4; k++) {
        const Slice word = end_at(table, ends[k / 2], k % 2);
        const bool may_name_count = word.length > 1 || slice_is_among(word, "n|m|v|e|k|q");
        if (cell_is_number(end_at(table, ends[k / 2], 1 - k % 2)) && !cell_is_number(word) &&
            may_name_count && degree_of(degrees, word) == 1)
            return doubt_edge_row(table, reader, ends[k / 2], phrase("a count"));
    }
    return true;
}

/* Are the cells of this column two vertices with a space between them, as in "a b", rather than one
 * name such as "New York"? They are if some cell's second word is the first word of a vertex. */
static bool second_words_are_vertices(const EdgeTable *table, size_t end)
{
    Names first_words = {0};
    bool joins = false;
    for (size_t k = 0; k < 2; k++)
        FOR_EDGE_ROWS (row, table)
            names_intern(&first_words, first_word(end_at(table, row, k)), &(uint32_t){0});
    FOR_EDGE_ROWS (row, table) {
        Slice name = end_at(table, row, end);
        take_word(&name);
        joins |= names_find(&first_words, first_word(name), &(uint32_t){0});
    }
    names_free(&first_words);
    return joins;
}

/* In "A-B red" or "1-2, 2-3", one column may hold whole edges. That is suspected if every cell of
 * the column can be split further and none is repeated: vertices repeat, but edges do not. */
static bool check_column_of_edges(const EdgeTable *table, Reader *reader, const Degrees *degrees,
                                  size_t end)
{
    bool has_signs = true;
    FOR_EDGE_ROWS (row, table) {
        const EdgeCell cell = table->cells.items[row->first_cell + end];
        Slice rest = cell.text;
        const Slice part = take_edge_cell(&rest, BY_ANY_SIGN).text;
        if (cell.is_quoted || rest.length == 0 || degree_of(degrees, cell.text) > 1)
            return true;
        const Slice taken = {cell.text.start, cell.text.length - rest.length};
        has_signs &= slice_trim(taken).length > part.length;
    }
    const EdgeRow *const top = table->rows.items + table->first_edge;
    return !(has_signs || second_words_are_vertices(table, end)) ||
           doubt_edge_row(
               table, reader, top,
               phrase("the edge '%.*s' beside something else", QUOTED(end_at(table, top, end))));
}

static bool ends_in_number(Slice name)
{
    take_word(&name);
    return cell_is_number(slice_trim(name));
}

/* In "IL-6,TNF 74", the 74 may be a weight. That is suspected if on every line the second name ends
 * in a number and the first does not. */
static bool check_weight_in_name(const EdgeTable *table, Reader *reader)
{
    FOR_EDGE_ROWS (row, table)
        if (table->cells.items[row->first_cell + 1].is_quoted ||
            ends_in_number(end_at(table, row, 0)) || !ends_in_number(end_at(table, row, 1)))
            return true;
    const EdgeRow *const top = table->rows.items + table->first_edge;
    return doubt_edge_row(table, reader, top,
                          phrase("an edge between '%.*s' and '%.*s' with a weight",
                                 QUOTED(end_at(table, top, 0)),
                                 QUOTED(first_word(end_at(table, top, 1)))));
}

/* Rows such as "ash 1.5" may list vertices with their weights, and no edges. */
static bool check_column_of_weights(const EdgeTable *table, Reader *reader)
{
    const EdgeRow *fraction = NULL;
    FOR_EDGE_ROWS (row, table) {
        const Slice first = end_at(table, row, 0);
        if (!cell_is_number(end_at(table, row, 1)) ||
            (cell_is_number(first) && vertex_number(first) == NOT_A_NUMBER))
            return true;
        if (!fraction && number_at(table, row, 1) == NOT_A_NUMBER)
            fraction = row;
    }
    return !fraction || doubt_edge_row(table, reader, fraction, phrase("a vertex and its weight"));
}

/* In "101 1 2", the first column may number the rows, and the other two be the vertices. */
static bool check_row_numbers(const EdgeTable *table, Reader *reader)
{
    const EdgeRow *const top = table->rows.items + table->first_edge;
    bool counts_up = table->rows.count > table->first_edge + 1;
    bool has_loop = false;
    FOR_EDGE_ROWS (row, table) {
        if (number_at(table, row, 1) == NOT_A_NUMBER || number_at(table, row, 2) == NOT_A_NUMBER ||
            number_at(table, row, 1) == number_at(table, row, 2))
            return true;
        counts_up &= number_at(table, row, 0) - (row - top) == number_at(table, top, 0);
        has_loop |= number_at(table, row, 0) == number_at(table, row, 1);
    }
    const bool is_label = !cell_is_number(column_at(table, top, 0));
    const bool has_two_sides = !columns_overlap(table, 0, 1);
    const bool may_be = (counts_up && has_loop) ||
                        (has_two_sides && (is_label || counts_up || columns_overlap(table, 1, 2)));
    if (!may_be && (counts_up || has_loop || (has_two_sides && columns_overlap(table, 0, 2))))
        reader_note(reader, top->line,
                    phrase("the third column is taken for weights; if it holds vertices, add a "
                           "heading such as: %s",
                           counts_up ? "id source target" : "source weight target"));
    return !may_be || doubt_edge_row(table, reader, top,
                                     phrase("an edge between '%.*s' and '%.*s' after a label",
                                            QUOTED(column_at(table, top, 1)),
                                            QUOTED(column_at(table, top, 2))));
}

/* "1 2 3", "2 1 3", "3 1 2" may be an adjacency list: each vertex starts one row, and is a
 * neighbour in two other rows. */
static bool check_adjacency_list(const EdgeTable *table, Reader *reader)
{
    Degrees neighbours = {0};
    EdgeTable shifted = *table;
    shifted.ends[0] = 2;
    bool may_be = count_degrees(&shifted, &neighbours) &&
                  names_count(&neighbours.names) == table->rows.count - table->first_edge;
    FOR_EDGE_ROWS (row, table)
        may_be = may_be && degree_of(&neighbours, column_at(table, row, 0)) == 2 &&
                 !slices_equal(column_at(table, row, 2), column_at(table, row, 0)) &&
                 !slices_equal(column_at(table, row, 2), column_at(table, row, 1));
    names_free(&neighbours.names);
    free(neighbours.counts.items);
    return !may_be || doubt_edge_row(table, reader, table->rows.items + table->first_edge,
                                     phrase("a vertex and its neighbours in an adjacency list"));
}

static bool check_three_numbers(const EdgeTable *table, Reader *reader)
{
    const EdgeRow *const top = table->rows.items + table->first_edge;
    bool may_be_clauses = true;
    bool may_be_matrix = table->rows.count == 3;
    FOR_EDGE_ROWS (row, table) {
        may_be_clauses &= slice_is(column_at(table, row, 2), "0");
        may_be_matrix &=
            is_numbered(table, row) && MAX(number_at(table, row, 0), number_at(table, row, 1)) <= 1;
    }
    if (may_be_clauses || may_be_matrix)
        return refuse_edge_row(reader, top,
                               may_be_matrix ? phrase("this looks like an adjacency matrix")
                                             : phrase("every line ends in 0, as clauses do"));
    return check_row_numbers(table, reader) && check_adjacency_list(table, reader);
}

static bool check_names(const EdgeTable *table, Reader *reader)
{
    Degrees degrees = {0};
    const bool done = (count_degrees(table, &degrees) || out_of_memory(reader->builder.error)) &&
                      check_count_in_words(table, reader, &degrees) &&
                      check_column_of_edges(table, reader, &degrees, 0) &&
                      check_column_of_edges(table, reader, &degrees, 1) &&
                      check_weight_in_name(table, reader) && check_column_of_weights(table, reader);
    names_free(&degrees.names);
    free(degrees.counts.items);
    return done;
}

bool check_lookalikes(const EdgeTable *table, Reader *reader)
{
    if (table->has_heading || table->first_edge == table->rows.count ||
        konect_kind(reader->text).length > 0)
        return true;
    const bool has_third_column = table->rows.items[table->first_edge].width == 3;
    return (!has_third_column || reader->options.format != FORMAT_AUTO ||
            check_three_numbers(table, reader)) &&
           (has_numbered_vertices(table) || check_names(table, reader));
}
