/* Graphs to colour, in any of their formats. */
#ifndef FORMATS_GRAPHS_GRAPH_H
#define FORMATS_GRAPHS_GRAPH_H

#include "formats/io/reader.h"

/* What follows "p" in the graphs of the PACE challenges. */
#define PACE_HEADERS "tw|td|tdp|tww|ds|cep"

bool read_graph(Reader *reader);
/* Does the file have a banner or an extension that only graphs have? */
bool declares_graph(const Reader *reader);

#endif
