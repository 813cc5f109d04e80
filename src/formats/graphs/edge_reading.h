/* Choosing how to read a list of edges. The format has no header and no fixed separator, so the
 * separators are tried in turn until one explains every line. The list is then refused if a second
 * way of splitting the lines gives a different graph. */
#ifndef FORMATS_GRAPHS_EDGE_READING_H
#define FORMATS_GRAPHS_EDGE_READING_H

#include "formats/graphs/edge_table.h"

/* Free the table even after a failure. */
bool choose_edge_reading(EdgeTable *table, Reader *reader);

#endif
