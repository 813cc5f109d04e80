#ifndef VIEW_SCREEN_START_H
#define VIEW_SCREEN_START_H

#include "view/widgets/panel.h"

/* The start screen, but for its last lines. */
void draw_start(const Lab *lab, Canvas canvas);

#endif
