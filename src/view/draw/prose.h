/* A lesson's text: paragraphs, lists, *emphasis* and `keys`. */
#ifndef VIEW_DRAW_PROSE_H
#define VIEW_DRAW_PROSE_H

#include "view/draw/canvas.h"

/* From row `y`, and returns the row after it. Rows past the canvas are counted all the same. */
int put_prose(Canvas canvas, int y, Slice text, Role role);

#endif
