/* The whole factor graph. */
#ifndef VIEW_PANELS_PANEL_GRAPH_H
#define VIEW_PANELS_PANEL_GRAPH_H

#include "problem/problem.h"

/* Is it small enough to be drawn? */
bool whole_graph_fits(const Problem *problem);

#endif
