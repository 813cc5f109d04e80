/* The part of a large factor graph around one variable, as rings of nodes at growing distances. */
#ifndef VIEW_DIAGRAMS_EXCERPT_H
#define VIEW_DIAGRAMS_EXCERPT_H

#include "view/diagrams/network.h"

/* It takes as many rings as fit. The last may have only a few constraints of each variable, and
 * then those that close a loop come first. The layout depends on the graph alone, so it stands
 * still while a run plays. */
void lay_out_excerpt(Network *network, const Problem *problem, Variable centre, Canvas canvas);

#endif
