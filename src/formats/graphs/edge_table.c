#include "formats/graphs/edge_table.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "formats/io/csv.h"

bool cell_is_number(Slice cell)
{
    return parse_integer(cell, &(int64_t){0}) ||
           (cell.length > 0 && strchr("0123456789+-.,", cell.start[0]) &&
            csv_read_number(cell, &(double){0}));
}

/* NumPy writes 3 as 3.000000000000000000e+00, and R writes 100000 as 1e+05. */
int64_t vertex_number(Slice cell)
{
    int64_t number = 0;
    double real = 0;
    if (parse_integer(cell, &number))
        return number >= 0 && number < INT64_MAX ? number : NOT_A_NUMBER;
    const bool is_whole = (slice_contains(cell, ".") || slice_contains(cell, "+")) &&
                          parse_real(cell, &real) && real >= 0 && real < 1e15 &&
                          real == floor(real);
    return is_whole ? (int64_t)real : NOT_A_NUMBER;
}

/* If the text starts with a bracket, the length up to and including its closing one; else 0. */
static size_t bracket_length(Slice text)
{
    size_t depth = 0;
    for (size_t k = 0; k < text.length && strchr("([{", text.start[0]); k++) {
        depth += strchr("([{", text.start[k]) != NULL;
        if (strchr(")]}", text.start[k]) && --depth == 0)
            return k + 1;
    }
    return 0;
}

bool is_tuple(Slice cell)
{
    return cell.length > 0 && bracket_length(cell) == cell.length && slice_contains(cell, ",");
}

static bool starts_with_comment_mark(Slice text)
{
    return text.start[0] == '#' || text.start[0] == '%' || slice_starts_with(text, "//");
}

/* Does the comment mark at `k` start a comment? It must start the line or follow a space. Where
 * cells may hold spaces, a mark before a digit is part of a name, as in "Room #2". */
static bool is_surely_comment(Slice line, size_t k, Separator separator)
{
    const bool numbers_a_name =
        separator < BY_SPACE && k + 1 < line.length && is_digit(line.start[k + 1]);
    return k == 0 || (is_space(line.start[k - 1]) && !numbers_a_name);
}

static Slice without_comment(Slice line, EdgeLayout layout)
{
    bool is_quoted = false;
    for (size_t k = 0; k < line.length; k++) {
        is_quoted ^= line.start[k] == '"';
        if (!is_quoted && starts_with_comment_mark((Slice){line.start + k, line.length - k}) &&
            (layout.cuts_inside_names || is_surely_comment(line, k, layout.separator)))
            return (Slice){line.start, k};
    }
    return line;
}

static Slice without_last_separators(Slice line)
{
    while (line.length > 0 && strchr(",; \t", line.start[line.length - 1]))
        line.length--;
    return line;
}

/* The line without its comment, the brackets of "(1, 2)", or networkx's {attributes}. */
static Slice data_of(EdgeTable *table, Slice line, size_t number)
{
    line = without_last_separators(without_comment(slice_trim(line), table->layout));
    if (line.length == 0 || slice_starts_with(line, "sep="))
        return slice_clip(line, 0);
    if (bracket_length(line) == line.length && line.length > 2)
        line = slice_trim((Slice){line.start + 1, line.length - 2});
    if (line.length == 0 || line.start[line.length - 1] != '}')
        return line;
    Slice attributes = line;
    const Slice ends = take_until(&attributes, '{');
    if (ends.length == 0 || !(slice_is(attributes, "}") || slice_contains(attributes, ":")))
        return line;
    if (table->weight_line == 0 && slice_contains(attributes, "weight"))
        table->weight_line = number;
    return without_last_separators(ends);
}

/* The length of the one separating character that the text starts with, or 0. */
static size_t sign_length(Slice text, Separator separator)
{
    if (is_space(text.start[0]))
        return 1;
    if (separator == BY_SPACE)
        return 0;
    if (slice_starts_with(text, "→") || slice_starts_with(text, "↔"))
        return strlen("→");
    if (slice_starts_with(text, "<-") || slice_starts_with(text, "->"))
        return 2;
    return strchr(separator == BY_JOINER ? "-:,;" : "-:,;|/=<>~()[]{}", text.start[0]) != NULL;
}

/* In "1 -2" the dash is a minus sign. */
static bool starts_with_negative(Slice text)
{
    return text.length > 1 && is_space(text.start[-1]) && text.start[0] == '-' &&
           sign_length(slice_skip(text, 1), BY_JOINER) == 0 && text.start[1] != '>';
}

static void skip_signs(Slice *line, Separator separator)
{
    while (line->length > 0 && sign_length(*line, separator) > 0) {
        *line = slice_skip(*line, sign_length(*line, separator));
        if (separator == BY_JOINER && starts_with_negative(*line))
            return;
    }
}

/* For BY_SPACE, BY_JOINER and BY_ANY_SIGN, where any run of separating signs ends a cell. */
static EdgeCell take_unmarked_cell(Slice *line, Separator separator)
{
    if (separator == BY_SPACE && slice_is_among(first_word(*line), "-|--|->"))
        take_word(line);
    skip_signs(line, separator == BY_ANY_SIGN ? separator : BY_SPACE);
    EdgeCell cell = {{line->start, 0}, take_prefix(line, "\"")};
    if (cell.is_quoted) {
        cell.text = slice_trim(take_until(line, '"'));
    } else if (line->length > 0) {
        size_t length = MAX(bracket_length(*line), 1);
        while (length < line->length && sign_length(slice_skip(*line, length), separator) == 0)
            length++;
        cell.text = (Slice){line->start, length};
        *line = slice_skip(*line, length);
    }
    skip_signs(line, separator);
    return cell;
}

EdgeCell take_edge_cell(Slice *line, Separator separator)
{
    if (separator >= BY_SPACE)
        return take_unmarked_cell(line, separator);
    const char mark = (char)(separator == BY_TAB ? '\t' : separator == BY_COMMA ? ',' : ';');
    *line = slice_trim(*line);
    const size_t bracket = bracket_length(*line);
    if (bracket == 0) {
        const bool is_quoted = slice_starts_with(*line, "\"");
        return (EdgeCell){csv_take_cell(line, mark), is_quoted};
    }
    const char *const start = line->start;
    *line = slice_skip(*line, bracket);
    return (EdgeCell){slice_trim((Slice){start, bracket + take_until(line, mark).length}), false};
}

bool edge_table_split(EdgeTable *table, const Reader *reader, EdgeLayout layout)
{
    Error *const error = reader->builder.error;
    *table = (EdgeTable){.layout = layout, .ends = {0, 1}};
    Slice rest = reader->text;
    for (size_t line = 1; rest.length > 0; line++) {
        if (!may_go_on_at(reader->builder.machine, line, error))
            return false;
        EdgeRow row = {data_of(table, take_until(&rest, '\n'), line), line, table->cells.count, 0};
        for (Slice cells = row.text; cells.length > 0; row.width++)
            if (!VECTOR_PUSH(&table->cells, take_edge_cell(&cells, layout.separator)))
                return out_of_memory(error);
        if (row.width > 0 && !VECTOR_PUSH(&table->rows, row))
            return out_of_memory(error);
        table->split_count += row.width > 1;
        if (row.width == 1 && table->rows.count > MOST_TITLE_ROWS)
            break;
    }
    return true;
}

void edge_table_free(EdgeTable *table)
{
    free(table->rows.items);
    free(table->cells.items);
    *table = (EdgeTable){0};
}

Slice column_at(const EdgeTable *table, const EdgeRow *row, size_t column)
{
    return column < row->width ? table->cells.items[row->first_cell + column].text : slice_of("");
}

bool has_numbered_vertices(const EdgeTable *table)
{
    FOR_EDGE_ROWS (row, table)
        for (size_t end = 0; end < 2; end++)
            if (vertex_number(end_at(table, row, end)) == NOT_A_NUMBER)
                return false;
    return true;
}

bool columns_overlap(const EdgeTable *table, size_t first, size_t second)
{
    Names values = {0};
    bool overlaps = false;
    FOR_EDGE_ROWS (row, table)
        names_intern(&values, column_at(table, row, first), &(uint32_t){0});
    FOR_EDGE_ROWS (row, table)
        overlaps |= names_find(&values, column_at(table, row, second), &(uint32_t){0});
    names_free(&values);
    return overlaps;
}
