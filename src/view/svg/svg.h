/* A grid of cells as SVG, looking as it does on the screen. */
#ifndef VIEW_SVG_SVG_H
#define VIEW_SVG_SVG_H

#include "view/draw/canvas.h"

enum { CELL_WIDTH = 10, CELL_HEIGHT = 20 };

/* Writes row y as one line of SVG, with its top at y = 0. Plain text and lines inherit the fill of
 * the enclosing element. */
void canvas_write_svg_row(Canvas canvas, int y, FILE *out);
/* Each row in a group of its own, at its place. */
void canvas_write_svg_rows(Canvas canvas, FILE *out);

/* A whole file. */
void canvas_write_svg(Canvas canvas, FILE *out);

#endif
