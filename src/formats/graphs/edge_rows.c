#include "formats/graphs/edge_rows.h"

#include <math.h>
#include <string.h>

#include "formats/io/csv.h"

/* NumPy writes 3 as 3.000000000000000000e+00. */
static int64_t number_of(Slice word)
{
    int64_t number = 0;
    double real = 0;
    if (parse_integer(word, &number))
        return number >= 0 && number < INT64_MAX ? number : NOT_A_NUMBER;
    const bool is_whole = slice_contains(word, ".") && parse_real(word, &real) && real >= 0 &&
                          real < 1e15 && real == floor(real);
    return is_whole ? (int64_t)real : NOT_A_NUMBER;
}

bool cell_is_number(Slice cell)
{
    return cell.length > 0 && csv_read_number(cell, &(double){0});
}

/* Without a comment, networkx's {attributes}, or the brackets of "(1, 2)". */
static Slice data_of(Colouring *graph, Slice line)
{
    line = slice_trim(line);
    if (slice_starts_with(line, "%") || slice_starts_with(line, "//") ||
        slice_starts_with(line, "sep="))
        return slice_clip(line, 0);
    for (size_t k = 0; k < line.length; k++)
        if (line.start[k] == '#' && (k == 0 || is_space(line.start[k - 1])))
            line = slice_trim((Slice){line.start, k});
    if (line.length > 0 && line.start[line.length - 1] == '}') {
        Slice attributes = line;
        line = take_until(&attributes, '{');
        if (slice_contains(attributes, "weight"))
            colouring_ignore_weight(graph);
    }
    while (line.length > 0 && strchr(",; \t", line.start[line.length - 1]))
        line.length--;
    if (slice_starts_with(line, "(") &&
        memchr(line.start, ')', line.length) == line.start + line.length - 1)
        line = (Slice){line.start + 1, line.length - 2};
    return slice_trim(line);
}

/* Tabs matter only between names, which may hold spaces. */
static char separator_of(Slice line)
{
    Slice rest = line;
    if (!slice_contains(line, ",") && !slice_contains(line, ";") && !slice_contains(line, "\t"))
        return ' ';
    const char separator = csv_separator(line);
    csv_take_cell(&rest, separator);
    const Slice second = csv_take_cell(&rest, separator);
    if (separator == '\t' && (second.length == 0 || cell_is_number(first_word(second))))
        return ' ';
    return separator;
}

static Slice take_cell(Slice *line, char separator)
{
    *line = slice_trim(*line);
    if (separator != ' ' || slice_starts_with(*line, "\""))
        return csv_take_cell(line, separator);
    const Slice word = take_word(line);
    return slice_is_among(word, "-|--|->") ? take_word(line) : word;
}

static bool has_open_quote(Slice line)
{
    bool is_open = false;
    for (size_t k = 0; k < line.length; k++)
        is_open ^= line.start[k] == '"';
    return is_open;
}

bool read_edge_rows(Colouring *graph, EdgeRows *rows, bool *has_index)
{
    Reader *const reader = graph->reader;
    for (Slice line; next_line(reader, &line);) {
        if (!may_go_on_at(reader->builder.machine, reader->line, reader->builder.error))
            return false;
        line = data_of(graph, line);
        if (line.length == 0)
            continue;
        if (has_open_quote(line))
            return READ_FAIL(reader, "a quotation mark is not closed on this line");
        const char separator = separator_of(line);
        Slice rest = line;
        *has_index |= rows->count == 0 && take_cell(&rest, separator).length == 0;
        if (*has_index)
            take_cell(&line, separator);
        EdgeRow row = {
            .separator = separator, .line = reader->line, .numbers = {NOT_A_NUMBER, NOT_A_NUMBER}};
        for (; line.length > 0; row.width++) {
            const Slice cell = take_cell(&line, separator);
            if (row.width < 2)
                row.numbers[row.width] = number_of(row.ends[row.width] = cell);
            else if (row.width == 2)
                row.third = cell;
        }
        if (!VECTOR_PUSH(rows, row))
            return out_of_memory(reader->builder.error);
    }
    return true;
}
