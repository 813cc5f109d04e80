/* Choosing how to read a list of edges. Nothing marks this format, so every way of splitting its
 * lines is tried, and the list is accepted only if just one of them explains every line. */
#ifndef FORMATS_GRAPHS_EDGE_READING_H
#define FORMATS_GRAPHS_EDGE_READING_H

#include "formats/graphs/edge_table.h"

/* Free the table even after a failure. */
bool choose_edge_reading(EdgeTable *table, Reader *reader);

#endif
