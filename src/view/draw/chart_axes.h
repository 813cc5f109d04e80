/* What the chart panel and a chart's SVG figure have in common. */
#ifndef VIEW_DRAW_CHART_AXES_H
#define VIEW_DRAW_CHART_AXES_H

#include "analysis/chart/chart.h"
#include "view/draw/plot.h"

/* Room for every point and error bar, and for the landmarks that lie near them. */
Axes chart_axes(const Chart *chart);
Role line_role(const Line *line);
/* Lines differ in shape too, not in colour alone. */
Rune line_marker(const Line *line);
bool line_has_markers(const Line *line);
/* The one point of a curve that carries its marker; NULL for a fit. */
const Datum *marked_point(const Line *line);
/* "BSP: Σres/Nres meets zero at…" */
Phrase finding_text(const Finding *finding);

/* False if landmark k lies so near the next that their names would overlap. */
bool landmark_has_room(const Chart *chart, uint32_t k, Range x);

#endif
