/* The picture of a variable's neighbourhood: a tree that grows to the left and to the right of it,
 * two or three constraints deep. Every edge is as thick as the message that it carries inwards. */
#ifndef VIEW_DIAGRAMS_AROUND_TREE_H
#define VIEW_DIAGRAMS_AROUND_TREE_H

#include "view/diagrams/arms.h"

/* `placed` has the arms of each side. Beyond them only the strongest constraints are shown. Returns
 * how many constraints deep the tree goes. */
int sketch_around(Scene scene, Variable centre, const Placements placed[2], Canvas canvas);

#endif
