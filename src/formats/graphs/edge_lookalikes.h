/* Other data can look like a list of edges: counts above the edges, clauses, a matrix, adjacency
 * lists, a table with row numbers. Text that may be one of these is refused, and the error says
 * what else it could be. */
#ifndef FORMATS_GRAPHS_EDGE_LOOKALIKES_H
#define FORMATS_GRAPHS_EDGE_LOOKALIKES_H

#include "formats/graphs/edge_table.h"

/* Each of these is false, with an error, if the text may be something else. */
bool check_not_lgl(Reader *reader);
/* Could the first row be counts? Call this before find_columns. */
bool check_first_row(const EdgeTable *table, Reader *reader);
/* Call this once a layout has split every line into an edge. */
bool check_lookalikes(const EdgeTable *table, Reader *reader);

/* Sets the error for a row that is not an edge, and returns false. */
bool refuse_edge_row(Reader *reader, const EdgeRow *row, Phrase fault);
/* Says that the row may be an edge, or else `other`. That is an error, unless --format has said
 * that this is a list of edges: then it is a warning, and the result is true. */
bool doubt_edge_row(const EdgeTable *table, Reader *reader, const EdgeRow *row, Phrase other);

/* "sym", "asym" or "bip", from the first line of a file of the KONECT collection; else empty. */
Slice konect_kind(Slice text);

#endif
