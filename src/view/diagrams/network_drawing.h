/* Draws a network with the run's messages and beliefs. */
#ifndef VIEW_DIAGRAMS_NETWORK_DRAWING_H
#define VIEW_DIAGRAMS_NETWORK_DRAWING_H

#include "view/diagrams/network.h"

/* In a picture. Edges are as thick as their messages, and one that is being passed travels. */
void sketch_network(Scene scene, const Network *network, Sketch *sketch);
/* In cells. A small graph has a better drawing of its own, in graph_cells.h. */
void put_network(Scene scene, const Network *network, const Plot *plot);
/* In cells: "(x1)" or "[c1]" for a node with a name, and otherwise one character. */
void put_network_node(Scene scene, const Network *network, int node, const Plot *plot, Role role);

#endif
