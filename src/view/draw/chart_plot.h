/* Plots a chart, for its panel and for its figure. */
#ifndef VIEW_DRAW_CHART_PLOT_H
#define VIEW_DRAW_CHART_PLOT_H

#include "analysis/chart/chart.h"
#include "view/draw/plot.h"

/* Room for every point and error bar, and for the landmarks that lie near them. */
Axes chart_axes(const Chart *chart);
/* The axes, the lines and the landmarks. */
Plot plot_chart(Canvas canvas, const Chart *chart, Axes axes);

Role line_role(const Line *line);
/* Lines differ in shape too, not in colour alone. */
Rune line_marker(const Line *line);
bool line_has_markers(const Line *line);
/* "BSP: Σres/Nres meets zero at…" */
Phrase finding_text(const Finding *finding);

#endif
