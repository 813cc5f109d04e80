/* Stand-ins for terminals and fonts that lack braille, or all of Unicode. */
#ifndef VIEW_GLYPHS_H
#define VIEW_GLYPHS_H

#include "lab/display.h"
#include "view/canvas.h"

/* Letters in users' names are left as they are. */
void canvas_restrict(Canvas canvas, Glyphs glyphs);

#endif
