/* A picture's axes, and the mapping from a plot's numbers to pixels. */
#ifndef VIEW_FIGURE_AXES_H
#define VIEW_FIGURE_AXES_H

#include "view/figure/surface.h"

typedef struct {
    Box area; /* inside the axes */
    Range x, y;
} Mapping;

/* Paints the axes, the ticks and the grid inside `box`. A figure also names the axes. On the screen
 * the panel's frame does that. */
Mapping paint_axes(const Surface *surface, const SketchedPlot *plot, Box box, bool names_axes);
/* Where a point of the data lies. It is at the edge if it is beyond the axes. */
Point mapped(const Mapping *mapping, Point at);

#endif
