/* A panel's plots as a figure, one under the other, with the legend and the caption below. */
#include <math.h>

#include "view/draw/palette.h"
#include "view/draw/sketch.h"
#include "view/svg/figure.h"
#include "view/svg/svg.h"

enum { NODE_RADIUS = 17, LETTER_WIDTH = 9, CAPTION_LETTERS = 84 };

static const char *text_of(const Sketch *sketch, uint32_t number)
{
    return names_get(&sketch->texts, number).start;
}

static bool is_same_point(Point a, Point b)
{
    return a.x == b.x && a.y == b.y;
}

static bool continues(const Shape *line, const Shape *next)
{
    return next->kind == SHAPE_LINE && is_same_point(line->to, next->from) &&
           next->pen.role == line->pen.role && next->pen.stroke == line->pen.stroke;
}

/* Draws `line` and the lines that continue it as one path. Returns the last of them. */
static const SketchedShape *draw_path(const Figure *figure, const SketchedShape *line,
                                      const SketchedShape *end)
{
    Point at = figure_place(figure, line->shape.from);
    if (is_same_point(line->shape.from, line->shape.to) &&
        (line + 1 == end || !continues(&line->shape, &line[1].shape))) {
        fprintf(figure->out, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"2\" fill=\"%s\"/>\n", at.x, at.y,
                palette[line->shape.pen.role].on_paper);
        return line;
    }
    figure_begin_stroke(figure->out, line->shape.pen);
    fprintf(figure->out, "M%.1f %.1f", at.x, at.y);
    for (bool goes_on = true; goes_on; line += goes_on) {
        goes_on = line + 1 < end && continues(&line->shape, &line[1].shape);
        at = figure_place(figure, line->shape.to);
        fprintf(figure->out, "L%.1f %.1f", at.x, at.y);
    }
    fputs("\"/>\n", figure->out);
    return line;
}

static void draw_text(FILE *out, Point at, const char *anchor, Role role, const char *text)
{
    figure_label(out, at,
                 phrase("text-anchor=\"%s\" fill=\"%s\"", anchor, palette[role].on_paper).text,
                 text);
}

/* Above its point, or below if the label before it is there. Returns its place. */
static Point draw_label(const Figure *figure, const Shape *shape, const char *text, Point before)
{
    const int width = LETTER_WIDTH * text_width(text);
    Point at = figure_place(figure, shape->from);
    const bool is_leftwards = at.x + width > FIGURE_RIGHT + FIGURE_ROW / 2.0;
    at = (Point){at.x + (is_leftwards ? -8 : 8), larger(at.y - 9, figure->top + 12)};
    if (fabs(at.y - before.y) < FIGURE_ROW && fabs(at.x - before.x) < width)
        at.y =
            before.y +
            (before.y + FIGURE_ROW < figure->bottom && at.y >= before.y ? FIGURE_ROW : -FIGURE_ROW);
    draw_text(figure->out, at, is_leftwards ? "end" : "start", shape->pen.role, text);
    return at;
}

/* A circle is widened for a long name. */
static int half_width(int letters)
{
    return letters < 3 ? NODE_RADIUS : LETTER_WIDTH * letters / 2 + 8;
}

/* The arrowhead touches the node that receives the message, and the value stands beside the
 * edge. */
static void draw_message(FILE *out, Point from, Point to, const Shape *shape, const char *value)
{
    const Pen pen = shape->pen;
    const double length = larger(hypot(to.x - from.x, to.y - from.y), 1);
    const Point way = {(to.x - from.x) / length, (to.y - from.y) / length};
    const double rim =
        1 / larger(hypot(way.x / half_width(shape->letters), way.y / NODE_RADIUS), 1e-3);
    const double side = way.x < 0 ? -1 : 1;
    fprintf(
        out,
        "<path transform=\"matrix(%.3f %.3f %.3f %.3f %.1f %.1f)\" d=\"M%.1f 0%s\" fill=\"%s\"/>\n",
        way.x, way.y, -way.y, way.x, to.x, to.y, -rim,
        pen.stroke == STROKE_SOLID ? "l-15 8v-16z" : "l-10 5v-10z", palette[pen.role].on_paper);
    draw_text(out,
              (Point){(from.x + to.x) / 2 + 20 * side * way.y,
                      (from.y + to.y) / 2 - 12 * side * way.x + 5},
              "middle", pen.role, value);
}

static void draw_node(FILE *out, Point at, const Shape *shape, const char *name)
{
    const int half = NODE_RADIUS - 2;
    if (shape->kind == SHAPE_VARIABLE && half_width(text_width(name)) > NODE_RADIUS)
        fprintf(out, "<ellipse cx=\"%.1f\" cy=\"%.1f\" rx=\"%d\" ry=\"%d\"", at.x, at.y,
                half_width(text_width(name)), NODE_RADIUS);
    else if (shape->kind == SHAPE_VARIABLE)
        fprintf(out, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%d\"", at.x, at.y, NODE_RADIUS);
    else
        fprintf(out, "<rect x=\"%.1f\" y=\"%.1f\" width=\"%d\" height=\"%d\"", at.x - half,
                at.y - half, 2 * half, 2 * half);
    fprintf(out, " fill=\"%s\" stroke=\"%s\" stroke-width=\"2\"/>\n",
            shape->kind == SHAPE_VARIABLE ? "#fff" : "#eee", palette[shape->pen.role].on_paper);
    draw_text(out, (Point){at.x, at.y + 5}, "middle", shape->pen.role, name);
}

static void draw_shapes(const Figure *figure, const Sketch *sketch, const SketchedPlot *plot)
{
    Point label = {0, 0};
    for (size_t k = plot->first; k < plot->end; k++) {
        const SketchedShape *const shapes = sketch->shapes.items;
        const Shape *const shape = &shapes[k].shape;
        const char *const text = text_of(sketch, shapes[k].text);
        const Point from = figure_place(figure, shape->from);
        const Point to = figure_place(figure, shape->to);
        switch (shape->kind) {
        case SHAPE_LINE:
            k = (size_t)(draw_path(figure, shapes + k, shapes + plot->end) - shapes);
            break;
        case SHAPE_MARK: figure_marker(figure->out, from, shape->mark, shape->pen.role); break;
        case SHAPE_LABEL: label = draw_label(figure, shape, text, label); break;
        case SHAPE_MESSAGE: draw_message(figure->out, from, to, shape, text); break;
        case SHAPE_VARIABLE:
        case SHAPE_FACTOR: draw_node(figure->out, from, shape, text); break;
        case SHAPE_BAR:
            fprintf(figure->out,
                    "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\"/>\n",
                    from.x + 0.5, to.y, to.x - from.x - 1, from.y - to.y,
                    palette[shape->pen.role].on_paper);
        }
    }
}

/* Returns the height of it all. Without a file it only measures. */
static int draw_sketch(const Sketch *sketch, FILE *out)
{
    double y = FIGURE_TOP;
    for (size_t k = 0; k < sketch->plots.count; k++) {
        const SketchedPlot *const plot = &sketch->plots.items[k];
        const double top = y + (plot->heading.length > 0 ? FIGURE_ROW : 0) +
                           (plot->has_axes ? 0 : 2 * NODE_RADIUS);
        Figure figure = {out, plot->axes, top, top + (sketch->plots.count > 1 ? 170 : 330)};
        if (plot->has_axes)
            figure.axes.y.high += 0.04 * (figure.axes.y.high - figure.axes.y.low);
        if (out && plot->heading.length > 0)
            figure_label(out, (Point){FIGURE_LEFT, y + 10}, "", plot->heading.text);
        if (out && plot->has_axes)
            figure_axes(&figure, plot->x_name.text, plot->y_name.text);
        if (out)
            draw_shapes(&figure, sketch, plot);
        y = figure.bottom + X_AXIS_HEIGHT - (k + 1 < sketch->plots.count ? FIGURE_ROW / 2 : 0);
    }
    Point cursor = {FIGURE_LEFT, y};
    for (size_t k = 0; k < sketch->legend.count; k++) {
        const LegendEntry entry = sketch->legend.items[k];
        Slice symbol = names_get(&sketch->texts, entry.symbol);
        figure_legend(out, &cursor, symbol.length > 0 ? take_rune(&symbol) : 0, entry.role,
                      text_of(sketch, entry.meaning));
    }
    for (Slice rest = slice_of(sketch->caption.text); rest.length > 0;) {
        const Slice line = take_line(&rest, CAPTION_LETTERS);
        cursor.y += FIGURE_ROW;
        if (out)
            figure_label(out, (Point){FIGURE_LEFT, cursor.y + 4}, "font-size=\"13\"",
                         phrase("%.*s", WHOLE(line)).text);
    }
    return (int)cursor.y + FIGURE_ROW;
}

void sketch_write_svg(const Sketch *sketch, FILE *out)
{
    figure_begin(out, draw_sketch(sketch, NULL), sketch->title.text);
    draw_sketch(sketch, out);
    figure_end(out);
}
