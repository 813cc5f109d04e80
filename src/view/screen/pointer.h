/* What lies under a click. */
#ifndef VIEW_SCREEN_POINTER_H
#define VIEW_SCREEN_POINTER_H

#include "lab/input/click.h"

/* On a screen of the display's size. */
Click click_at(const Lab *lab, int x, int y);

#endif
