/* The lines of a list of edges, split into cells. */
#ifndef FORMATS_GRAPHS_EDGE_ROWS_H
#define FORMATS_GRAPHS_EDGE_ROWS_H

#include "formats/graphs/colouring.h"

#define NOT_A_NUMBER (-1)

typedef struct {
    Slice ends[2];
    int64_t numbers[2]; /* of the ends, or NOT_A_NUMBER */
    Slice third;
    size_t width, line;
    char separator; /* a space for any white space */
} EdgeRow;

typedef VECTOR(EdgeRow) EdgeRows;

/* `has_index` says that a column of row numbers, as pandas and R write, has been dropped. */
bool read_edge_rows(Colouring *graph, EdgeRows *rows, bool *has_index);
bool cell_is_number(Slice cell);

#endif
