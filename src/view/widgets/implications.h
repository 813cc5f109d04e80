/* The chain from a run's choices to its contradiction, as numbered lines. */
#ifndef VIEW_WIDGETS_IMPLICATIONS_H
#define VIEW_WIDGETS_IMPLICATIONS_H

#include "view/widgets/panel.h"

bool has_implications(const Run *run);
void draw_implications(const Run *run, Canvas canvas);

#endif
