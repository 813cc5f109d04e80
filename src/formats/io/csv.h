/* Comma-separated values, as written here and as spreadsheets save them again. */
#ifndef FORMATS_IO_CSV_H
#define FORMATS_IO_CSV_H

#include <stdio.h>

#include "base/text.h"

/* One row being written. Each cell is given with its column's name, so the code that writes a row
 * also writes the header, and the two cannot get out of step. */
typedef struct {
    FILE *out;
    bool is_header; /* the names are written, and the values ignored */
    bool has_begun;
} CsvRow;

void csv_text(CsvRow *row, const char *column, const char *text);
/* A number that is not finite leaves its cell empty. */
void csv_number(CsvRow *row, const char *column, double value);
/* In one cell, separated by spaces. */
void csv_counts(CsvRow *row, const char *column, const uint32_t *counts, size_t count);
/* After a header, the same CsvRow goes on to write values. */
void csv_end(CsvRow *row);

/* A comma, a semicolon or a tab, whichever the header has first. */
char csv_separator(Slice header);
/* Takes one cell off a line, without its quotes or the space around it. */
Slice csv_take_cell(Slice *line, char separator);
/* NAN for an empty cell. A decimal comma is read as a point. */
bool csv_read_number(Slice cell, double *value);

#endif
