/* The help and the glossary, read from the tables. They cover the whole screen. */
#ifndef VIEW_SCREEN_HELP_H
#define VIEW_SCREEN_HELP_H

#include "view/widgets/panel.h"

void draw_overlay(const Lab *lab, Canvas canvas);

#endif
