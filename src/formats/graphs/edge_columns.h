/* Whether a list of edges has a heading, and which of its columns hold the vertices. */
#ifndef FORMATS_GRAPHS_EDGE_COLUMNS_H
#define FORMATS_GRAPHS_EDGE_COLUMNS_H

#include "formats/graphs/edge_table.h"

/* Sets `first_edge`, `has_heading` and `ends`, and warns of what it had to guess. False if a
 * heading leaves the columns in doubt. The table must have a row. */
bool find_columns(EdgeTable *table, Reader *reader);

/* Is this column named as one of numbers that belong to an edge, such as "weight"? */
bool is_measure_name(Slice heading);

#endif
