/* The whole factor graph of a small problem in cells, with its messages. */
#ifndef VIEW_DIAGRAMS_GRAPH_CELLS_H
#define VIEW_DIAGRAMS_GRAPH_CELLS_H

#include "view/widgets/panel.h"

/* graph_can_be_drawn must be true of the problem. */
void put_whole_graph(Scene scene, Canvas canvas, Pane *pane);

#endif
