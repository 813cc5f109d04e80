/* The lines above and below the panels. */
#ifndef VIEW_SCREEN_BARS_H
#define VIEW_SCREEN_BARS_H

#include "view/widgets/panel.h"

/* The problem, each run's state, the step, and whether it is playing. */
void draw_status(Scene scene, Canvas row);
/* Marks unsaved work at the right end of a top line, and returns the rest of the line. */
Canvas draw_unsaved(const Lab *lab, Canvas row);
/* Takes from the top of `rest` the rows for any of these: the timeline, the way back to a lesson, a
 * demo's caption, and a warning that the problem may have been misread. */
void draw_banners(const Lab *lab, Canvas *rest);
/* The plain-words lines, or the lab's message in their place. */
void draw_story(Scene scene, Canvas rows);
/* The main keys, or the prompt. */
void draw_keys(const Lab *lab, Canvas row);

#endif
