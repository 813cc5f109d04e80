/* A dense factor graph has no shape to show, and its edges would be a tangle. It is drawn as a
 * circuit instead: a wire across for each variable, a wire down for each clause, and a joint for
 * each edge. Every rectangle of joints is a loop. */
#ifndef VIEW_DIAGRAMS_WIRING_H
#define VIEW_DIAGRAMS_WIRING_H

#include "view/widgets/panel.h"

bool wants_wiring(const Problem *problem, Canvas canvas);
void draw_wiring(Scene scene, Pane pane);

#endif
