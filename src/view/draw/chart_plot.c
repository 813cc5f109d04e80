#include "view/draw/chart_plot.h"

#include "view/draw/sketch.h"
#include <math.h>

Axes chart_axes(const Chart *chart)
{
    Axes axes = {.x = EMPTY_RANGE, .y = EMPTY_RANGE};
    bool has_markers = false;
    for (size_t k = 0; k < chart->lines.count; k++) {
        const Line *const line = &chart->lines.items[k];
        has_markers |= line_has_markers(line);
        for (size_t j = 0; j < line->data.count; j++) {
            range_include(&axes.x, line->data.items[j].x);
            range_include(&axes.y, line->data.items[j].y);
            range_include(&axes.y, line->style == LINE_STEPS ? NAN : line->data.items[j].low);
            range_include(&axes.y, line->style == LINE_STEPS ? NAN : line->data.items[j].high);
        }
    }
    if (axes.x.low > axes.x.high)
        axes.x = (Range){0, 1};
    const Range data = axes.x;
    const double width = data.high > data.low ? data.high - data.low : larger(0.1 * data.low, 0.1);
    for (uint32_t k = 0; k < chart->landmark_count; k++)
        if (chart->landmarks[k].x > data.low - width && chart->landmarks[k].x < data.high + width)
            range_include(&axes.x, chart->landmarks[k].x);
    if (has_markers || data.high == data.low)
        axes.x = (Range){axes.x.low - 0.04 * width, axes.x.high + 0.04 * width};
    if (chart->shows_zero)
        range_include(&axes.y, 0);
    if (chart->is_share || !(axes.y.high > axes.y.low))
        range_include(&axes.y, chart->is_share || axes.y.low > axes.y.high ? 1 : axes.y.low + 1);
    axes.y_is_fine = true;
    return axes;
}

Role line_role(const Line *line)
{
    return series_role(line->colour);
}

Rune line_marker(const Line *line)
{
    static const Rune markers[] = U"●■▲◆○□△◇";
    return markers[line->colour % (LENGTH(markers) - 1)];
}

bool line_has_markers(const Line *line)
{
    return line->style == LINE_JOINED || line->style == LINE_POINTS;
}

/* The one point of a curve that carries its marker; NULL for a fit. */
static const Datum *marked_point(const Line *line)
{
    const double wanted = line->style == LINE_STEPS ? 1 : 0.25 + 0.05 * (line->colour % 8);
    const Datum *best = NULL;
    for (size_t k = 0; k < line->data.count && line->style != LINE_FIT; k++)
        if (!best || fabs(line->data.items[k].y - wanted) < fabs(best->y - wanted))
            best = &line->data.items[k];
    return best;
}

Phrase finding_text(const Finding *finding)
{
    return phrase("%s%s%s", finding->series, finding->series[0] ? ": " : "",
                  finding->sentence.text);
}

/* False if landmark k lies so near the next that their names would overlap. */
static bool landmark_has_room(const Chart *chart, uint32_t k, Range x)
{
    return k + 1 == chart->landmark_count ||
           fabs(chart->landmarks[k + 1].x - chart->landmarks[k].x) > 0.03 * (x.high - x.low);
}

/* Points get error bars. A curve has too many points for those, so in a picture it gets a band. */
static void draw_errors(const Plot *plot, const Line *line)
{
    for (size_t k = 0; k < line->data.count; k++) {
        const Datum at = line->data.items[k];
        const Point low = {at.x, isnan(at.low) ? at.y : at.low};
        const Point high = {at.x, isnan(at.low) ? at.y : at.high};
        if (line_has_markers(line) && isfinite(at.low))
            plot_line(plot, low, high,
                      (Pen){plot->area.sketch ? line_role(line) : ROLE_FAINT, STROKE_THIN});
        else if (line->style == LINE_CURVE && isfinite(at.y))
            sketch_add(plot->area.sketch,
                       (Shape){SHAPE_BAND, low, high, .fill = {line_role(line), 0.2}}, "");
    }
}

static void draw_path(const Plot *plot, const Line *line)
{
    const Pen pen = {line_role(line), line->style == LINE_FIT ? STROKE_DASHED : STROKE_SOLID};
    for (size_t k = 0; k < line->data.count; k++) {
        const Datum at = line->data.items[k];
        const Datum before = line->data.items[k - (k > 0)];
        const double middle = (before.x + at.x) / 2;
        if (line->style == LINE_STEPS) {
            plot_line(plot, (Point){before.x, before.y}, (Point){middle, before.y}, pen);
            plot_line(plot, (Point){middle, before.y}, (Point){middle, at.y}, pen);
            plot_line(plot, (Point){middle, at.y}, (Point){at.x, at.y}, pen);
        } else if (line->style != LINE_POINTS) {
            plot_line(plot, (Point){before.x, before.y}, (Point){at.x, at.y}, pen);
        }
    }
}

static void draw_markers(const Plot *plot, const Line *line)
{
    for (size_t k = 0; k < line->data.count; k++)
        if (line_has_markers(line) || &line->data.items[k] == marked_point(line))
            plot_mark(plot, (Point){line->data.items[k].x, line->data.items[k].y},
                      line_marker(line), line_role(line));
}

Plot plot_chart(Canvas canvas, const Chart *chart, Axes axes)
{
    const Plot plot = plot_begin(canvas, axes);
    plot_name_axes(&plot, chart->x_name, chart->y_name);
    for (size_t k = 0; k < chart->lines.count; k++) {
        draw_errors(&plot, &chart->lines.items[k]);
        draw_path(&plot, &chart->lines.items[k]);
    }
    if (axes.y.low < 0)
        plot_rule(&plot, 0, ROLE_FAINT);
    for (size_t k = 0; k < chart->lines.count; k++)
        draw_markers(&plot, &chart->lines.items[k]);
    for (uint32_t k = chart->landmark_count; k-- > 0;)
        if (landmark_has_room(chart, k, plot.x))
            plot_landmark(&plot, chart->landmarks[k].x, chart->landmarks[k].name);
    return plot;
}
