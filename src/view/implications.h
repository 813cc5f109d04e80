/* The chain from a run's choices to its contradiction, as numbered lines. */
#ifndef VIEW_IMPLICATIONS_H
#define VIEW_IMPLICATIONS_H

#include "view/panel.h"

bool has_implications(const Run *run);
void draw_implications(const Run *run, Canvas canvas);

#endif
