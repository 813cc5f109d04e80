#include "formats/io/csv.h"

#include <math.h>
#include <string.h>

/* Writes the comma, and in a header the column's name. True if the caller is to write a value. */
static bool begin_cell(CsvRow *row, const char *column)
{
    if (row->has_begun)
        fputc(',', row->out);
    if (row->is_header)
        fputs(column, row->out);
    row->has_begun = true;
    return !row->is_header;
}

void csv_text(CsvRow *row, const char *column, const char *text)
{
    if (!begin_cell(row, column))
        return;
    const bool needs_quotes = strpbrk(text, ",;\"\n") != NULL;
    fputs(needs_quotes ? "\"" : "", row->out);
    if (*text && strchr("=+-@", *text)) /* or else a spreadsheet would run the cell as a formula */
        fputc('\'', row->out);
    for (; *text; text++) {
        if (*text == '"')
            fputc('"', row->out);
        fputc(*text, row->out);
    }
    fputs(needs_quotes ? "\"" : "", row->out);
}

void csv_number(CsvRow *row, const char *column, double value)
{
    if (begin_cell(row, column) && isfinite(value))
        fprintf(row->out, value == floor(value) && fabs(value) < 1e15 ? "%.0f" : "%.9g", value);
}

void csv_counts(CsvRow *row, const char *column, const uint32_t *counts, size_t count)
{
    if (begin_cell(row, column))
        for (size_t k = 0; k < count; k++)
            fprintf(row->out, k > 0 ? " %u" : "%u", counts[k]);
}

void csv_end(CsvRow *row)
{
    fputc('\n', row->out);
    row->has_begun = row->is_header = false;
}

char csv_separator(Slice header)
{
    for (size_t k = 0; k < header.length; k++)
        if (strchr(",;\t", header.start[k]))
            return header.start[k];
    return ',';
}

Slice csv_take_cell(Slice *line, char separator)
{
    while (take_prefix(line, " "))
        continue;
    if (!take_prefix(line, "\""))
        return slice_trim(take_until(line, separator));
    Slice cell = take_until(line, '"');
    while (take_prefix(line, "\"")) /* a doubled quote stays doubled */
        cell.length += 2 + take_until(line, '"').length;
    take_until(line, separator);
    return slice_trim(cell);
}

bool csv_read_number(Slice cell, double *value)
{
    Phrase text = phrase("%.*s", QUOTED(cell));
    char *const comma = strchr(text.text, ',');
    if (comma)
        *comma = '.';
    *value = NAN;
    return cell.length == 0 || parse_real(slice_of(text.text), value);
}
