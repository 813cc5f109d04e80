/* What a click means, read off the frame that it landed on. */
#ifndef VIEW_SCREEN_POINTER_H
#define VIEW_SCREEN_POINTER_H

#include "view/widgets/panel.h"

/* A command; empty where a click does nothing. The top line is the timeline, from the first step to
 * the furthest seen. */
Phrase command_at(const Lab *lab, Canvas frame, int x, int y);

#endif
