/* Comma-separated values, as written here and as spreadsheets save them again. */
#ifndef FORMATS_CSV_H
#define FORMATS_CSV_H

#include <stdio.h>

#include "base/text.h"

/* One row being written. Numbers that are not finite leave their cell empty. */
typedef struct {
    FILE *out;
    bool has_begun;
} CsvRow;

void csv_text(CsvRow *row, const char *text);
void csv_number(CsvRow *row, double value);
void csv_end(CsvRow *row);

/* A comma, a semicolon or a tab, whichever the header has first. */
char csv_separator(Slice header);
/* Takes one cell off a line, without its quotes or the space around it. */
Slice csv_take_cell(Slice *line, char separator);
/* NAN for an empty cell. A decimal comma is read as a point. */
bool csv_read_number(Slice cell, double *value);

#endif
