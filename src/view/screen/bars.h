/* The lines above and below the panels. */
#ifndef VIEW_SCREEN_BARS_H
#define VIEW_SCREEN_BARS_H

#include "view/widgets/panel.h"

/* The problem, each run's state, the step, and whether it is playing. */
void draw_status(Scene scene, Canvas row);
/* Draws the warning that the problem may have been misread, if any. Returns the rows that it
 * takes. */
int draw_warning(const Lab *lab, Canvas rows);
/* The plain-words lines, or the lab's message in their place. */
void draw_story(Scene scene, Canvas rows);
/* The main keys, or the prompt. */
void draw_keys(const Lab *lab, Canvas row);

#endif
