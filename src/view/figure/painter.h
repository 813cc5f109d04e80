/* Paints one plot of a sketch on a surface. */
#ifndef VIEW_FIGURE_PAINTER_H
#define VIEW_FIGURE_PAINTER_H

#include "view/figure/surface.h"

typedef struct {
    Box box;         /* the picture fills it */
    bool names_axes; /* see paint_axes */
    double travel;   /* how far each token has come, from 0 to 1 */
} Framing;

void paint_plot(const Surface *surface, const Sketch *sketch, const SketchedPlot *plot,
                Framing framing);

#endif
