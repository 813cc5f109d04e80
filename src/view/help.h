/* The "?" screen, read from the tables of keys, commands, algorithms and options. */
#ifndef VIEW_HELP_H
#define VIEW_HELP_H

#include "view/canvas.h"

/* Any page number will do: they wrap around. */
void draw_help(Canvas canvas, int page);

#endif
