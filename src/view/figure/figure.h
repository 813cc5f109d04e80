/* Figures to take away, as SVG, PNG or PDF. Each function returns false when memory runs out. */
#ifndef VIEW_FIGURE_FIGURE_H
#define VIEW_FIGURE_FIGURE_H

#include "analysis/chart/chart.h"
#include "lab/state/platform.h"
#include "view/figure/surface.h"

/* For a figure, a panel is drawn at this size whatever the screen's, and the cells are dropped. */
enum { FIGURE_COLUMNS = 76, FIGURE_ROWS = 24 };

/* The plots one under the other, with the title above, and the legend and the captions below. */
bool write_figure(const Sketch *sketch, PictureFormat format, FILE *out);
bool write_chart_figure(const Chart *chart, PictureFormat format, FILE *out);
/* The cells as they look on the screen, for a table or the whole screen. */
bool write_cells_figure(Canvas canvas, PictureFormat format, FILE *out);

#endif
