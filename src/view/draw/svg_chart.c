/* A chart as a figure: true lines and markers, with the legend and the findings underneath. */
#include <math.h>

#include "view/draw/chart_axes.h"
#include "view/draw/svg.h"

enum { WIDTH = 720, LEFT = 80, RIGHT = 690, TOP = 50, BOTTOM = 380, ROW = 20 };

typedef struct {
    FILE *out;
    Axes axes;
} Figure;

static double across(const Figure *figure, double x)
{
    const Range range = figure->axes.x;
    return LEFT + (RIGHT - LEFT) * (x - range.low) / (range.high - range.low);
}

static double down(const Figure *figure, double y)
{
    const Range range = figure->axes.y;
    return BOTTOM - (BOTTOM - TOP) * (y - range.low) / (range.high - range.low);
}

static void label(const Figure *figure, double x, double y, const char *attributes,
                  const char *text)
{
    fprintf(figure->out, "<text x=\"%.1f\" y=\"%.1f\" %s>", x, y, attributes);
    svg_text(figure->out, text);
    fputs("</text>\n", figure->out);
}

static void rule(const Figure *figure, double x, double y, double to_x, double to_y,
                 const char *colour)
{
    fprintf(figure->out, "<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"%s\"/>\n", x, y, to_x, to_y,
            colour);
}

static void draw_ticks(const Figure *figure, Range range, bool is_x)
{
    const double step = round_step((range.high - range.low) / 8);
    for (int64_t k = (int64_t)ceil(range.low / step - 1e-6); (double)k <= range.high / step + 1e-6;
         k++) {
        const Phrase text = tick_label((double)k * step, step);
        const double x = across(figure, (double)k * step);
        const double y = down(figure, (double)k * step);
        if (is_x) {
            rule(figure, x, BOTTOM, x, BOTTOM + 5, "#222");
            label(figure, x, BOTTOM + ROW, "text-anchor=\"middle\"", text.text);
        } else {
            rule(figure, LEFT, y, RIGHT, y, k == 0 ? "#999" : "#e8e8e8");
            label(figure, LEFT - 8, y + 5, "text-anchor=\"end\"", text.text);
        }
    }
}

static void draw_frame(const Figure *figure, const Chart *chart)
{
    label(figure, LEFT, 28, "font-size=\"17\" font-weight=\"bold\"", chart->title.text);
    draw_ticks(figure, figure->axes.x, true);
    draw_ticks(figure, figure->axes.y, false);
    rule(figure, LEFT, BOTTOM, RIGHT, BOTTOM, "#222");
    rule(figure, LEFT, TOP, LEFT, BOTTOM, "#222");
    label(figure, (LEFT + RIGHT) / 2.0, BOTTOM + 2 * ROW + 2, "text-anchor=\"middle\"",
          chart->x_name);
    label(figure, -(TOP + BOTTOM) / 2.0, 20, "text-anchor=\"middle\" transform=\"rotate(-90)\"",
          chart->y_name);
    for (uint32_t k = 0; k < chart->landmark_count; k++) {
        const double x = across(figure, chart->landmarks[k].x);
        if (x < LEFT || x > RIGHT || !landmark_has_room(chart, k, figure->axes.x))
            continue;
        rule(figure, x, TOP, x, BOTTOM, "#aaa");
        label(figure, -TOP - 4, x - 5,
              "text-anchor=\"end\" transform=\"rotate(-90)\" fill=\"#777\" font-size=\"12\"",
              chart->landmarks[k].name);
    }
}

static void draw_marker(const Figure *figure, const Line *line, double x, double y)
{
    static const char *const shapes[] = {"m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0", "m-4-4h8v8h-8z",
                                         "m0-5l5 9h-10z", "m0-5l5 5-5 5-5-5z"};
    const char *const colour = svg_colour(line_role(line));
    fprintf(figure->out, "<path d=\"M%.1f %.1f%s\" fill=\"%s\" stroke=\"%s\"/>\n", x, y,
            shapes[line->colour % LENGTH(shapes)],
            line->colour % 8 < LENGTH(shapes) ? colour : "#fff", colour);
}

static void begin_stroke(const Figure *figure, const Line *line)
{
    fprintf(figure->out, "<path fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"%s d=\"",
            svg_colour(line_role(line)), line->style == LINE_FIT ? "1.3" : "2",
            line->style == LINE_FIT ? " stroke-dasharray=\"5 4\"" : "");
}

/* A curve has too many points for error bars, and gets a band instead. */
static void draw_band(const Figure *figure, const Line *line)
{
    const size_t count = line->data.count;
    fprintf(figure->out, "<path fill=\"%s\" opacity=\"0.2\" d=\"", svg_colour(line_role(line)));
    for (size_t k = 0; k < 2 * count; k++) {
        const Datum at = line->data.items[k < count ? k : 2 * count - 1 - k];
        const double y = isnan(at.low) ? at.y : k < count ? at.low : at.high;
        fprintf(figure->out, "%c%.1f %.1f", k > 0 ? 'L' : 'M', across(figure, at.x),
                down(figure, y));
    }
    fputs("\"/>\n", figure->out);
}

static void draw_line(const Figure *figure, const Line *line)
{
    const Datum *const data = line->data.items;
    if (line->style == LINE_CURVE)
        draw_band(figure, line);
    if (line->style != LINE_POINTS) {
        begin_stroke(figure, line);
        for (size_t k = 0; k < line->data.count; k++) {
            if (k > 0 && line->style == LINE_STEPS)
                fprintf(figure->out, "H%.1fV%.1f", across(figure, (data[k - 1].x + data[k].x) / 2),
                        down(figure, data[k].y));
            fprintf(figure->out, "%c%.1f %.1f", k > 0 ? 'L' : 'M', across(figure, data[k].x),
                    down(figure, data[k].y));
        }
        fputs("\"/>\n", figure->out);
    }
    for (const Datum *at = data; at < data + line->data.count; at++) {
        const double x = across(figure, at->x);
        if (line_has_markers(line) && isfinite(at->low))
            rule(figure, x, down(figure, at->low), x, down(figure, at->high),
                 svg_colour(line_role(line)));
        if (line_has_markers(line) || at == marked_point(line))
            draw_marker(figure, line, x, down(figure, at->y));
    }
}

/* Returns the height after it. Without a file it only measures. */
static int draw_notes(const Figure *figure, const Chart *chart)
{
    int x = LEFT;
    int y = BOTTOM + 3 * ROW + 10;
    for (size_t k = 0; k < chart->lines.count; k++) {
        const Line *const line = &chart->lines.items[k];
        const int width = 40 + 8 * text_width(line->label);
        if (line->style == LINE_FIT)
            continue;
        if (x > LEFT && x + width > WIDTH) {
            x = LEFT;
            y += ROW;
        }
        if (figure->out) {
            draw_marker(figure, line, x + 5, y - 5);
            label(figure, x + 16, y, "", line->label);
        }
        x += width;
    }
    for (size_t k = 0; k < chart->findings.count; k++) {
        y += ROW;
        if (figure->out)
            label(figure, LEFT, y + 4, "font-size=\"13\"",
                  finding_text(&chart->findings.items[k]).text);
    }
    return y + ROW;
}

void chart_write_svg(const Chart *chart, FILE *out)
{
    Figure figure = {out, chart_axes(chart)};
    if (!chart->is_share)
        figure.axes.y.high += 0.04 * (figure.axes.y.high - figure.axes.y.low);
    svg_begin(out, WIDTH, draw_notes(&(Figure){0}, chart));
    fputs(
        "<g font-family=\"'DejaVu Sans', Helvetica, sans-serif\" font-size=\"14\" fill=\"#222\">\n",
        out);
    draw_frame(&figure, chart);
    for (size_t k = 0; k < chart->lines.count; k++)
        if (chart->lines.items[k].data.count > 0)
            draw_line(&figure, &chart->lines.items[k]);
    draw_notes(&figure, chart);
    fputs("</g>\n</svg>\n", out);
}
