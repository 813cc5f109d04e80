/* Stand-ins for terminals and fonts that lack braille, or all of Unicode. */
#ifndef VIEW_DRAW_GLYPHS_H
#define VIEW_DRAW_GLYPHS_H

#include "lab/state/display.h"
#include "view/draw/canvas.h"

/* Letters in users' names are left as they are. */
void canvas_restrict(Canvas canvas, Glyphs glyphs);

#endif
