/* Whitening: each variable of a solution, against the round in which it became a joker. */
#ifndef VIEW_WIDGETS_ROUNDS_H
#define VIEW_WIDGETS_ROUNDS_H

#include "view/widgets/panel.h"

/* The scene's first run must be solved. */
void draw_rounds(Scene scene, Pane pane);

#endif
