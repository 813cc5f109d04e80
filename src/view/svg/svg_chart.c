/* A chart as a figure: true lines and markers, with the legend and the findings underneath. */
#include <math.h>

#include "view/draw/chart_axes.h"
#include "view/draw/palette.h"
#include "view/svg/figure.h"
#include "view/svg/svg.h"

enum { BOTTOM = 380 };

static void draw_landmarks(const Figure *figure, const Chart *chart)
{
    for (uint32_t k = 0; k < chart->landmark_count; k++) {
        const Landmark landmark = chart->landmarks[k];
        const Point foot = figure_place(figure, (Point){landmark.x, -INFINITY});
        if (landmark.x < figure->axes.x.low || landmark.x > figure->axes.x.high ||
            !landmark_has_room(chart, k, figure->axes.x))
            continue;
        figure_rule(figure->out, (Point){foot.x, figure->top}, foot, "#aaa");
        figure_label(figure->out, (Point){-figure->top - 4, foot.x - 5},
                     "text-anchor=\"end\" transform=\"rotate(-90)\" fill=\"#777\" font-size=\"12\"",
                     landmark.name);
    }
}

static void add_point(const Figure *figure, bool is_first, double x, double y)
{
    const Point at = figure_place(figure, (Point){x, y});
    fprintf(figure->out, "%c%.1f %.1f", is_first ? 'M' : 'L', at.x, at.y);
}

/* A curve has too many points for error bars, and gets a band instead. */
static void draw_band(const Figure *figure, const Line *line)
{
    const size_t count = line->data.count;
    fprintf(figure->out, "<path fill=\"%s\" opacity=\"0.2\" d=\"",
            palette[line_role(line)].on_paper);
    for (size_t k = 0; k < 2 * count; k++) {
        const Datum at = line->data.items[k < count ? k : 2 * count - 1 - k];
        add_point(figure, k == 0, at.x, isnan(at.low) ? at.y : k < count ? at.low : at.high);
    }
    fputs("\"/>\n", figure->out);
}

static void draw_line(const Figure *figure, const Line *line)
{
    const Datum *const data = line->data.items;
    if (line->style == LINE_CURVE)
        draw_band(figure, line);
    if (line->style != LINE_POINTS) {
        figure_begin_stroke(
            figure->out,
            (Pen){line_role(line), line->style == LINE_FIT ? STROKE_DASHED : STROKE_SOLID});
        for (size_t k = 0; k < line->data.count; k++) {
            for (size_t j = 0; j < 2 && k > 0 && line->style == LINE_STEPS; j++)
                add_point(figure, false, (data[k - 1].x + data[k].x) / 2, data[k - 1 + j].y);
            add_point(figure, k == 0, data[k].x, data[k].y);
        }
        fputs("\"/>\n", figure->out);
    }
    for (const Datum *at = data; at < data + line->data.count; at++) {
        if (line_has_markers(line) && isfinite(at->low))
            figure_rule(figure->out, figure_place(figure, (Point){at->x, at->low}),
                        figure_place(figure, (Point){at->x, at->high}),
                        palette[line_role(line)].on_paper);
        if (line_has_markers(line) || at == marked_point(line))
            figure_marker(figure->out, figure_place(figure, (Point){at->x, at->y}),
                          line_marker(line), line_role(line));
    }
}

/* Draws the legend and the findings, and returns the figure's height. With `out` NULL it only
 * measures. */
static int draw_notes(const Chart *chart, FILE *out)
{
    Point cursor = {FIGURE_LEFT, BOTTOM + X_AXIS_HEIGHT};
    for (size_t k = 0; k < chart->lines.count; k++) {
        const Line *const line = &chart->lines.items[k];
        if (line->style != LINE_FIT)
            figure_legend(out, &cursor, line_marker(line), line_role(line), line->label);
    }
    for (size_t k = 0; k < chart->findings.count; k++) {
        cursor.y += FIGURE_ROW;
        if (out)
            figure_label(out, (Point){FIGURE_LEFT, cursor.y + 4}, "font-size=\"13\"",
                         finding_text(&chart->findings.items[k]).text);
    }
    return (int)cursor.y + FIGURE_ROW;
}

void chart_write_svg(const Chart *chart, FILE *out)
{
    Figure figure = {out, chart_axes(chart), FIGURE_TOP, BOTTOM};
    if (!chart->is_share)
        figure.axes.y.high += 0.04 * (figure.axes.y.high - figure.axes.y.low);
    figure_begin(out, draw_notes(chart, NULL), chart->title.text);
    figure_axes(&figure, chart->x_name, chart->y_name);
    draw_landmarks(&figure, chart);
    for (size_t k = 0; k < chart->lines.count; k++)
        if (chart->lines.items[k].data.count > 0)
            draw_line(&figure, &chart->lines.items[k]);
    draw_notes(chart, out);
    figure_end(out);
}
