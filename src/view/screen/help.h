/* The help's one page: the keys and commands for what is in sight, grouped by task. */
#ifndef VIEW_SCREEN_HELP_H
#define VIEW_SCREEN_HELP_H

#include "view/widgets/panel.h"

void draw_help(const Lab *lab, Canvas canvas);

#endif
