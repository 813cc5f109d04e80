/* Other things that are written as short lines of names and numbers: counts above the edges,
 * clauses, a matrix, adjacency lists, a table with row numbers. What may be one of them is refused,
 * with both of its readings. */
#ifndef FORMATS_GRAPHS_EDGE_LOOKALIKES_H
#define FORMATS_GRAPHS_EDGE_LOOKALIKES_H

#include "formats/graphs/edge_table.h"

/* Each of these is false, with an error, if the text may be something else. */
bool check_not_lgl(Reader *reader);
/* Before the columns are known. */
bool check_first_row(const EdgeTable *table, Reader *reader);
/* Once every line has been explained. */
bool check_lookalikes(const EdgeTable *table, Reader *reader);

/* Always false. */
bool refuse_edge_row(Reader *reader, const EdgeRow *row, Phrase fault);
/* Says that the row may be an edge, or else `other`. That is an error, unless --format has said
 * that this is a list of edges: then it is a warning, and the result is true. */
bool doubt_edge_row(const EdgeTable *table, Reader *reader, const EdgeRow *row, Phrase other);

/* "sym", "asym" or "bip", from the first line of a file of the KONECT collection; else empty. */
Slice konect_kind(Slice text);

#endif
