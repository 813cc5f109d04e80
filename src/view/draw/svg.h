/* Pictures to take away: a grid of cells, or a chart, as SVG. */
#ifndef VIEW_DRAW_SVG_H
#define VIEW_DRAW_SVG_H

#include "analysis/chart/chart.h"
#include "view/draw/canvas.h"

void svg_begin(FILE *out, int width, int height);
/* With &, < and > escaped, and without what XML does not allow. */
void svg_text(FILE *out, const char *text);
const char *svg_colour(Role role);

void canvas_write_svg(Canvas canvas, FILE *out);
void chart_write_svg(const Chart *chart, FILE *out);

#endif
