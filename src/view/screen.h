/* The whole screen, as a pure function of the lab. */
#ifndef VIEW_SCREEN_H
#define VIEW_SCREEN_H

#include "lab/lab.h"
#include "view/canvas.h"

void draw_screen(const Lab *lab, Canvas canvas);

#endif
