#ifndef VIEW_START_H
#define VIEW_START_H

#include "view/panel.h"

/* The start screen, but for its last lines. */
void draw_start(const Lab *lab, Canvas canvas);

#endif
