#include "formats/graphs/edge_reading.h"

#include <string.h>

#include "formats/graphs/edge_columns.h"
#include "formats/graphs/edge_lookalikes.h"

/* Does one layout explain every line? */

static size_t count_of(Slice text, const char *signs)
{
    size_t count = 0;
    for (size_t k = 0; k < text.length; k++)
        count += strchr(signs, text.start[k]) != NULL;
    return count;
}

/* Does the name hold a separator, as "a,b" does when lines are split at spaces? That suggests that
 * the line was split in the wrong way. */
static bool holds_separator(Slice name, const EdgeTable *table)
{
    static const char *const stronger[] = {
        [BY_SEMICOLON] = "\t", [BY_TAB] = "",    [BY_COMMA] = ";\t",
        [BY_SPACE] = ",;",     [BY_JOINER] = "", [BY_ANY_SIGN] = ""};
    if (count_of(name, stronger[table->layout.separator]) > 0)
        return true;
    return !table->has_heading && (slice_contains(name, "--") || slice_contains(name, "->") ||
                                   (count_words(name) > 1 && cell_is_number(first_word(name))));
}

static bool check_vertex(const EdgeTable *table, Reader *reader, const EdgeRow *row, size_t end)
{
    const EdgeCell cell = table->cells.items[row->first_cell + table->ends[end]];
    const Slice name = cell.text;
    if (cell.is_quoted || is_tuple(name))
        return true;
    if (!table->has_heading && end == 0 &&
        (name.start[name.length - 1] == ':' || slice_contains(name, ": ") ||
         slice_contains(name, " - ") || slice_contains(name, " -> ")))
        return refuse_edge_row(
            reader, row, phrase("'%.*s' starts as an adjacency list does", QUOTED(row->text)));
    const bool is_formula = strchr("~!-|&(", name.start[0]) || slice_starts_with(name, "¬");
    return !(is_formula || count_of(name, "([{") != count_of(name, ")]}") ||
             holds_separator(name, table)) ||
           refuse_edge_row(reader, row, phrase("'%.*s' is no vertex", QUOTED(name)));
}

/* What stands between the first two cells, without spaces around it. */
static Slice joiner_of(const EdgeTable *table, const EdgeRow *row)
{
    const EdgeCell *const cells = table->cells.items + row->first_cell;
    const char *const start = cells[0].text.start + cells[0].text.length + cells[0].is_quoted;
    return slice_trim((Slice){start, (size_t)(cells[1].text.start - cells[1].is_quoted - start)});
}

static bool check_ends(const EdgeTable *table, Reader *reader, const EdgeRow *row)
{
    const EdgeRow *const last = &table->rows.items[table->rows.count - 1];
    const bool has_ends = end_at(table, row, 0).length > 0 && end_at(table, row, 1).length > 0;
    if (count_of(row->text, "\"") % 2 == 1)
        return refuse_edge_row(reader, row, phrase("a quotation mark is not closed on this line"));
    if (!has_ends && row == table->rows.items && cell_is_number(row->text))
        return refuse_edge_row(reader, row,
                               phrase("this may be a count, which needs a # before it"));
    const bool is_separated_otherwise =
        last->width > 1 &&
        (!has_ends ? count_words(row->text) > 1
                   : table->layout.separator == BY_JOINER &&
                         !slices_equal(joiner_of(table, row), joiner_of(table, last)));
    if (is_separated_otherwise)
        return refuse_edge_row(reader, row,
                               phrase("this line is not separated as line %zu is", last->line));
    if (!has_ends)
        return refuse_edge_row(reader, row, phrase("this line does not have two vertices"));
    if (row->width > 2 && !table->has_heading && slice_is(joiner_of(table, row), ":"))
        return refuse_edge_row(
            reader, row, phrase("'%.*s' starts as an adjacency list does", QUOTED(row->text)));
    return check_vertex(table, reader, row, 0) && check_vertex(table, reader, row, 1);
}

/* Further columns are safe to pass over only if a heading names them, or if they hold a weight. */
static bool check_width(const EdgeTable *table, Reader *reader, const EdgeRow *row, size_t widest)
{
    const EdgeRow *const top = table->rows.items + table->first_edge;
    if (table->has_heading)
        return row->width <= top[-1].width ||
               refuse_edge_row(
                   reader, row,
                   phrase("this line is longer than the heading, as if the rows were numbered"));
    for (size_t k = 2; k < row->width; k++)
        if (k >= widest || !cell_is_number(column_at(table, row, k)))
            return refuse_edge_row(
                reader, row,
                phrase("this line has more than two vertices and a weight, as in an adjacency list "
                       "or in a table without its heading"));
    return row->width == top->width ||
           refuse_edge_row(
               reader, row,
               phrase("this line and line %zu differ in length, as those of an adjacency list do",
                      top->line));
}

static bool explains_every_line(EdgeTable *table, Reader *reader)
{
    /* KONECT's files have a time after the weight. */
    const size_t widest = konect_kind(reader->text).length > 0 ? 4 : 3;
    const bool is_counted = reader->options.format == FORMAT_COUNTED;
    table->first_edge = is_counted && table->rows.count > 0;
    if (table->rows.count > 0 &&
        !(check_first_row(table, reader) && (is_counted || find_columns(table, reader))))
        return false;
    FOR_EDGE_ROWS (row, table)
        if (!check_ends(table, reader, row) || !check_width(table, reader, row, widest))
            return false;
    return table->rows.count > (is_counted ? 0 : table->first_edge) ||
           READ_FAIL(reader, "there is no edge");
}

/* Does a second layout explain every line too? */

static bool is_list_of_edges(const EdgeTable *rival, const EdgeTable *table)
{
    FOR_EDGE_ROWS (row, rival)
        if (end_at(rival, row, 0).length == 0 || end_at(rival, row, 1).length == 0 ||
            (rival->layout.separator != table->layout.separator &&
             (row->width > 3 || (row->width == 3 && !cell_is_number(column_at(rival, row, 2))))))
            return false;
    return rival->rows.count == table->rows.count;
}

static bool has_same_ends(const EdgeTable *table, const EdgeTable *rival, size_t k)
{
    return slices_equal(end_at(table, &table->rows.items[k], 0),
                        end_at(rival, &rival->rows.items[k], 0)) &&
           slices_equal(end_at(table, &table->rows.items[k], 1),
                        end_at(rival, &rival->rows.items[k], 1));
}

/* Do the two tables give the same graph, with only the vertices spelt differently, as in "<a> <b>"
 * and "a b"? */
static bool is_same_graph(const EdgeTable *table, const EdgeTable *rival)
{
    Names names[2] = {0};
    bool is_same = true;
    for (size_t k = 2 * table->first_edge; is_same && k < 2 * table->rows.count; k++) {
        const EdgeRow *const row = &table->rows.items[k / 2];
        const EdgeRow *const other = &rival->rows.items[k / 2];
        uint32_t numbers[2] = {0};
        is_same = other->width <= row->width &&
                  names_intern(&names[0], end_at(table, row, k % 2), &numbers[0]) &&
                  names_intern(&names[1], end_at(rival, other, k % 2), &numbers[1]) &&
                  numbers[0] == numbers[1];
    }
    names_free(&names[0]);
    names_free(&names[1]);
    return is_same;
}

/* Splits the text again by `layout`. If that gives a different graph, the list is ambiguous, and
 * doubt_edge_row decides the result. */
static bool check_other_layout(const EdgeTable *table, Reader *reader, EdgeLayout layout)
{
    EdgeTable rival;
    bool done = edge_table_split(&rival, reader, layout);
    rival.first_edge = table->first_edge;
    memcpy(rival.ends, table->ends, sizeof rival.ends);
    if (done && rival.rows.count > rival.first_edge && is_list_of_edges(&rival, table)) {
        size_t k = table->first_edge;
        while (k < table->rows.count && has_same_ends(table, &rival, k))
            k++;
        if (k < table->rows.count && !is_same_graph(table, &rival))
            done = doubt_edge_row(table, reader, &table->rows.items[k],
                                  phrase("an edge between '%.*s' and '%.*s'",
                                         QUOTED(end_at(&rival, &rival.rows.items[k], 0)),
                                         QUOTED(end_at(&rival, &rival.rows.items[k], 1))));
    }
    edge_table_free(&rival);
    return done;
}

/* Checks that no other layout gives a different graph. Numbered vertices can be split in only one
 * way, so they skip the check, which saves a large file two more passes. */
static bool check_other_layouts(const EdgeTable *table, Reader *reader)
{
    return has_numbered_vertices(table) ||
           (check_other_layout(table, reader, (EdgeLayout){table->layout.separator, true}) &&
            (table->has_heading ||
             check_other_layout(table, reader, (EdgeLayout){BY_ANY_SIGN, false})));
}

/* If no layout explains the list, the error comes from the layout that split the most lines. */
bool choose_edge_reading(EdgeTable *table, Reader *reader)
{
    const Notes notes = *reader->notes;
    Error best_error = {0};
    size_t best_line = 0;
    size_t most_split = 0;
    *table = (EdgeTable){0};
    if (!check_not_lgl(reader))
        return false;
    for (Separator separator = BY_SEMICOLON; separator <= BY_JOINER; separator++) {
        edge_table_free(table);
        if (!edge_table_split(table, reader, (EdgeLayout){separator, false}))
            return false;
        if (explains_every_line(table, reader))
            return check_other_layouts(table, reader) && check_lookalikes(table, reader);
        if (separator == BY_SEMICOLON || table->split_count > most_split) {
            most_split = table->split_count;
            best_error = *reader->builder.error;
            best_line = reader->line;
        }
        *reader->notes = notes;
    }
    *reader->builder.error = best_error;
    reader->line = best_line;
    return false;
}
