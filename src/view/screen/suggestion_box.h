/* The palette's box, above the prompt. */
#ifndef VIEW_SCREEN_SUGGESTION_BOX_H
#define VIEW_SCREEN_SUGGESTION_BOX_H

#include "view/widgets/panel.h"

/* Draws over the bottom of the canvas, if the prompt is open and has anything to suggest. */
void draw_suggestions(const Lab *lab, Canvas canvas);

#endif
