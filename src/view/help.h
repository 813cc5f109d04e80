/* The help and the glossary, read from the tables. They cover the whole screen. */
#ifndef VIEW_HELP_H
#define VIEW_HELP_H

#include "view/panel.h"

void draw_cover(const Lab *lab, Canvas canvas);

#endif
