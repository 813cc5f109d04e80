#include "view/figure/painter.h"

#include <math.h>

#include "view/figure/axes.h"
#include "view/figure/labels.h"
#include "view/figure/markers.h"

#define NEGLIGIBLE 0.7 /* pixels: a curve skips a point this near to the one before */

enum { MOST_PATH_POINTS = 1024, BRANCH_PIECES = 12, SLICE_PIECES = 32 };

typedef struct {
    const Surface *surface;
    const Sketch *sketch;
    Mapping mapping;
    double unit; /* the pixels in a column of a diagram */
    double travel;
    double text_size, label_size; /* against the ordinary size */
    Occupancy occupancy;
} Painter;

static Point from_of(const Painter *painter, const Shape *shape)
{
    return mapped(&painter->mapping, shape->from);
}

static Point to_of(const Painter *painter, const Shape *shape)
{
    return mapped(&painter->mapping, shape->to);
}

static void paint_path(Painter *painter, const Point *points, size_t count, Paint paint)
{
    painter->surface->kind->path(painter->surface, points, count, paint);
    for (size_t k = 1; k < count; k++)
        occupy_line(&painter->occupancy, points[k - 1], points[k], paint.width);
}

static void paint_box(Painter *painter, Box box, Paint paint)
{
    painter->surface->kind->box(painter->surface, box, paint);
    occupy_box(&painter->occupancy, box);
}

/* A scatter plot has thousands of dots, and a square of whole pixels is by far the quickest. */
static void paint_dot(Painter *painter, Point at, Role role)
{
    const double side = round(2 * painter->surface->style.weight);
    const Point corner = {round(at.x - side / 2), round(at.y - side / 2)};
    paint_box(painter, (Box){corner.x, corner.y, corner.x + side, corner.y + side},
              filled_with(painter->surface->style.theme.inks[role]));
}

static bool continues(const Shape *line, const Shape *next)
{
    return next->kind == SHAPE_LINE && line->to.x == next->from.x && line->to.y == next->from.y &&
           next->pen.role == line->pen.role && next->pen.stroke == line->pen.stroke;
}

/* Paints `line` and the lines that continue it as one path. Returns the last of them. */
static const Shape *paint_curve(Painter *painter, const Shape *line, const Shape *end)
{
    Point points[MOST_PATH_POINTS];
    size_t count = 0;
    points[count++] = from_of(painter, line);
    for (;; line++) {
        const Point to = to_of(painter, line);
        if (distance_between(points[count - 1], to) > NEGLIGIBLE)
            points[count++] = to;
        if (count == MOST_PATH_POINTS || line + 1 == end || !continues(line, line + 1))
            break;
    }
    if (count == 1)
        paint_dot(painter, points[0], line->pen.role);
    else
        paint_path(painter, points, count, paint_of_pen(painter->surface, line->pen));
    return line;
}

/* Likewise for a band: along its lower edge, and back along the upper one. */
static const Shape *paint_band(const Painter *painter, const Shape *first, const Shape *end)
{
    Point points[MOST_PATH_POINTS];
    size_t count = 1;
    while (first + count < end && first[count].kind == SHAPE_BAND && count < MOST_PATH_POINTS / 2)
        count++;
    for (size_t k = 0; k < count; k++) {
        points[k] = from_of(painter, first + k);
        points[2 * count - 1 - k] = to_of(painter, first + k);
    }
    painter->surface->kind->path(
        painter->surface, points, 2 * count,
        (Paint){.fill = painter->surface->style.theme.inks[first->fill.role],
                .opacity = first->fill.strength});
    return first + count - 1;
}

/* Bars that are wide enough get a gap between them. */
static void paint_bar(Painter *painter, const Shape *bar)
{
    const Point foot = from_of(painter, bar);
    const Point head = to_of(painter, bar);
    const double left = round(foot.x);
    const double gap = head.x - foot.x >= 4 ? 1 : 0;
    paint_box(painter,
              (Box){left + gap, round(smaller(head.y, foot.y - 1)), larger(round(head.x), left + 1),
                    round(foot.y)},
              filled_with(tinted(painter->surface, bar->fill)));
}

static void paint_link(Painter *painter, const Shape *link)
{
    const Point from = from_of(painter, link);
    const Point to = to_of(painter, link);
    const size_t pieces = link->kind == SHAPE_BRANCH
                              ? (size_t)CLAMP(sqrt(2 * fabs(to.y - from.y)), 1, BRANCH_PIECES)
                              : 1;
    Point points[BRANCH_PIECES + 1];
    for (size_t k = 0; k <= pieces; k++) {
        const double t = share((double)k, (double)pieces);
        points[k] =
            (Point){from.x + t * (to.x - from.x), from.y + t * t * (3 - 2 * t) * (to.y - from.y)};
    }
    Paint paint = paint_of_pen(painter->surface, link->pen);
    paint.line = tinted(painter->surface, link->fill);
    paint.width = larger(link->size * painter->unit, 0.8 * painter->surface->style.weight);
    paint.dash += paint.dash > 0 ? paint.width : 0;
    paint_path(painter, points, pieces + 1, paint);
}

static void paint_arrow(Painter *painter, const Shape *arrow)
{
    const Point tip = to_of(painter, arrow);
    const Point from = from_of(painter, arrow);
    const Point base =
        point_between(tip, from, share(arrow->size * painter->unit, distance_between(tip, from)));
    const Point side = {0.45 * (base.y - tip.y), 0.45 * (tip.x - base.x)};
    const Point corners[] = {
        tip, {base.x + side.x, base.y + side.y}, {base.x - side.x, base.y - side.y}, tip};
    paint_path(painter, corners, LENGTH(corners),
               filled_with(tinted(painter->surface, arrow->fill)));
}

/* The shape's fill, and its outline. */
static Paint closed_paint(const Surface *surface, const Shape *shape)
{
    Paint paint = paint_of_pen(surface, shape->pen);
    paint.opacity = shape->fill.strength >= 0;
    paint.fill = paint.opacity > 0 ? tinted(surface, shape->fill) : 0;
    return paint;
}

static void paint_circle(Painter *painter, const Shape *circle)
{
    const Point centre = from_of(painter, circle);
    const double radius = circle->size * painter->unit;
    painter->surface->kind->circle(painter->surface, centre, radius,
                                   closed_paint(painter->surface, circle));
    occupy_box(&painter->occupancy, box_around(centre, radius, 0.5 * radius));
    occupy_box(&painter->occupancy, box_around(centre, 0.8 * radius, 0.8 * radius));
    occupy_box(&painter->occupancy, box_around(centre, 0.5 * radius, radius));
}

static void paint_slice(const Painter *painter, const Shape *slice)
{
    const Point centre = from_of(painter, slice);
    const double radius = slice->size * painter->unit;
    const size_t pieces =
        (size_t)CLAMP(ceil((slice->to.y - slice->to.x) * SLICE_PIECES), 1, SLICE_PIECES);
    Point points[SLICE_PIECES + 2] = {centre};
    for (size_t k = 0; k <= pieces; k++) {
        const double angle =
            TURN * (slice->to.x + (slice->to.y - slice->to.x) * share((double)k, (double)pieces));
        points[k + 1] = (Point){centre.x + radius * sin(angle), centre.y - radius * cos(angle)};
    }
    painter->surface->kind->path(painter->surface, points, pieces + 2,
                                 filled_with(tinted(painter->surface, slice->fill)));
}

static void paint_text(Painter *painter, const Shape *shape)
{
    const Surface *const surface = painter->surface;
    const char *const text = sketch_text(painter->sketch, shape->text);
    const Point at = from_of(painter, shape);
    Lettering lettering =
        lettering_of(surface, shape->pen.role, shape->size * painter->text_size, shape->anchor);
    /* Text on a strong colour is black or white, whichever stands out. */
    if (shape->fill.strength > 0.5)
        lettering.colour =
            colour_brightness(tinted(surface, shape->fill)) > 0.6 ? 0x000000 : 0xFFFFFF;
    const double half = text_length(text, lettering.size) / 2;
    const double shift = shape->anchor == ANCHOR_START ? half
                         : shape->anchor == ANCHOR_END ? -half
                                                       : 0;
    surface->kind->text(surface, at, text, lettering);
    occupy_box(&painter->occupancy,
               box_around((Point){at.x + shift, at.y}, half, lettering.size / 2));
}

static void paint_token(Painter *painter, const Shape *token)
{
    const Surface *const surface = painter->surface;
    const char *const text = sketch_text(painter->sketch, token->text);
    const Point at = point_between(from_of(painter, token), to_of(painter, token), painter->travel);
    Lettering lettering = lettering_of(surface, ROLE_STRONG, painter->label_size, ANCHOR_MIDDLE);
    lettering.colour = 0xFFFFFF;
    surface->kind->box(surface,
                       box_around(at,
                                  0.55 * text_length(text, lettering.size) + 0.4 * lettering.size,
                                  0.7 * lettering.size),
                       filled_with(tinted(surface, token->fill)));
    surface->kind->text(surface, at, text, lettering);
    /* Labels avoid the end of its way, so that they stand still while it travels. */
    occupy_box(&painter->occupancy,
               box_around(to_of(painter, token), 1.6 * lettering.size, 0.7 * lettering.size));
}

/* A label that has had to move away from its point is joined to it by a faint line. */
static void paint_label(Painter *painter, const Shape *label)
{
    const Surface *const surface = painter->surface;
    const char *const text = sketch_text(painter->sketch, label->text);
    const Lettering lettering =
        lettering_of(surface, label->pen.role, painter->label_size, ANCHOR_MIDDLE);
    const Point at = from_of(painter, label);
    const double clearance =
        label->size > 0 ? label->size * painter->unit : 1.5 * marker_radius(surface);
    const Box box = place_label(&painter->occupancy, at, clearance,
                                (Point){text_length(text, lettering.size), lettering.size});
    const Point nearest = {CLAMP(at.x, box.left, box.right), CLAMP(at.y, box.top, box.bottom)};
    const double distance = distance_between(at, nearest);
    if (distance > clearance + 1.2 * lettering.size)
        paint_segment(surface, point_between(at, nearest, clearance / distance), nearest,
                      paint_of_pen(surface, (Pen){ROLE_FAINT, STROKE_THIN}));
    surface->kind->text(surface, box_centre(box), text, lettering);
}

/* Returns the last shape that it has dealt with. */
static const Shape *paint_shape(Painter *painter, const Shape *shape, const Shape *end)
{
    const Surface *const surface = painter->surface;
    const Point at = from_of(painter, shape);
    const double radius =
        shape->kind == SHAPE_MARK ? 1.2 * marker_radius(surface) : shape->size * painter->unit;
    switch (shape->kind) {
    case SHAPE_LINE: return paint_curve(painter, shape, end);
    case SHAPE_BAND: return paint_band(painter, shape, end);
    case SHAPE_BAR: paint_bar(painter, shape); break;
    case SHAPE_MARK:
        paint_marker(surface, at, shape->mark, shape->pen.role);
        occupy_box(&painter->occupancy, box_around(at, radius, radius));
        break;
    case SHAPE_LABEL: break; /* placed last, when the free room is known */
    case SHAPE_TEXT: paint_text(painter, shape); break;
    case SHAPE_LINK:
    case SHAPE_BRANCH: paint_link(painter, shape); break;
    case SHAPE_ARROW: paint_arrow(painter, shape); break;
    case SHAPE_TOKEN: paint_token(painter, shape); break;
    case SHAPE_CIRCLE: paint_circle(painter, shape); break;
    case SHAPE_SQUARE:
        paint_box(painter, box_around(at, radius, radius), closed_paint(surface, shape));
        break;
    case SHAPE_SLICE: paint_slice(painter, shape); break;
    }
    return shape;
}

void paint_plot(const Surface *surface, const Sketch *sketch, const SketchedPlot *plot,
                Framing framing)
{
    const Box box = framing.box;
    Painter painter = {.surface = surface,
                       .sketch = sketch,
                       .mapping = plot->is_diagram
                                      ? (Mapping){box, plot->axes.x, plot->axes.y}
                                      : paint_axes(surface, plot, box, framing.names_axes),
                       .unit = smaller(share(box.right - box.left, plot->axes.x.high),
                                       share(box.bottom - box.top, plot->axes.y.high)),
                       .travel = framing.travel,
                       .label_size = plot->is_diagram ? 0.85 : 1};
    /* A diagram has made room for its text by the column, so that text cannot grow for a presenter.
     */
    painter.text_size = plot->is_diagram ? smaller(1.55 * painter.unit / surface->style.em, 1) : 1;
    occupancy_begin(&painter.occupancy, (Box){painter.mapping.area.left + 2, box.top, box.right,
                                              painter.mapping.area.bottom - 1});
    if (plot->first == plot->end)
        return;
    const Shape *const first = sketch->shapes.items + plot->first;
    const Shape *const end = sketch->shapes.items + plot->end;
    for (const Shape *shape = first; shape < end; shape++)
        shape = paint_shape(&painter, shape, end);
    for (const Shape *shape = first; shape < end; shape++)
        if (shape->kind == SHAPE_LABEL && shape->text != 0)
            paint_label(&painter, shape);
}
