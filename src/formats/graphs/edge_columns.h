/* Whether a list of edges has a heading, and which of its columns hold the vertices. */
#ifndef FORMATS_GRAPHS_EDGE_COLUMNS_H
#define FORMATS_GRAPHS_EDGE_COLUMNS_H

#include "formats/graphs/edge_table.h"

/* Sets `first_edge`, `has_heading` and `ends`, and warns of any guess. False if there is a heading
 * but the two columns of vertices cannot be told. The table must have a row. */
bool find_columns(EdgeTable *table, Reader *reader);

/* Does the heading name a number that belongs to an edge, such as "weight" or "cost"? */
bool is_measure_name(Slice heading);

#endif
