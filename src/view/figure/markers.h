/* The symbols that mark points, and the pens that draw lines. */
#ifndef VIEW_FIGURE_MARKERS_H
#define VIEW_FIGURE_MARKERS_H

#include "view/figure/surface.h"

Paint paint_of_pen(const Surface *surface, Pen pen);
double marker_radius(const Surface *surface);
/* In the shape that the character has on the screen. A marker of ROLE_CURSOR gets a ring. */
void paint_marker(const Surface *surface, Point at, Rune mark, Role role);

#endif
