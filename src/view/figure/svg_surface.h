/* A surface that writes an SVG file. */
#ifndef VIEW_FIGURE_SVG_SURFACE_H
#define VIEW_FIGURE_SVG_SURFACE_H

#include "view/figure/surface.h"

Surface svg_surface_open(FILE *out, int width, int height, Style style);

#endif
