#include "view/figure/markers.h"

enum { MOST_CORNERS = 5 };

/* Corners are in units of the marker's radius. A marker with no `open` form is a line. */
static const struct {
    Rune filled, open;
    size_t count;
    Point corners[MOST_CORNERS];
} polygons[] = {
    {U'■', U'□', 4, {{-0.9, -0.9}, {0.9, -0.9}, {0.9, 0.9}, {-0.9, 0.9}}},
    {U'▲', U'△', 3, {{0, -1.1}, {1.1, 0.9}, {-1.1, 0.9}}},
    {U'▴', U'▵', 3, {{0, -1.3}, {0.5, -0.3}, {-0.5, -0.3}}},
    {U'▼', U'▽', 3, {{0, 1.1}, {1.1, -0.9}, {-1.1, -0.9}}},
    {U'▶', U'▷', 3, {{1.2, 0}, {-1, 1}, {-1, -1}}},
    {U'◆', U'◇', 4, {{0, -1.2}, {1.2, 0}, {0, 1.2}, {-1.2, 0}}},
    {U'×', 0, 5, {{-1.2, -1.2}, {1.2, 1.2}, {0, 0}, {1.2, -1.2}, {-1.2, 1.2}}},
    {U'†', 0, 5, {{0, 2}, {0, -2}, {0, -0.8}, {-1.2, -0.8}, {1.2, -0.8}}},
};

/* The samples of line that a legend shows. */
static const struct {
    Rune mark;
    Stroke stroke;
    bool is_upright;
} samples[] = {
    {U'━', STROKE_SOLID, false},  {U'─', STROKE_THIN, false},  {U'┄', STROKE_DOTTED, false},
    {U'╌', STROKE_DASHED, false}, {U'┊', STROKE_DASHED, true}, {U'│', STROKE_THIN, true},
};

Paint paint_of_pen(const Surface *surface, Pen pen)
{
    static const Paint strokes[] = {[STROKE_SOLID] = {.width = 1.8},
                                    [STROKE_THIN] = {.width = 1},
                                    [STROKE_DOTTED] = {.width = 1.4, .dash = 1.5, .gap = 2.5},
                                    [STROKE_DASHED] = {.width = 1, .dash = 4.5, .gap = 3.5},
                                    [STROKE_NONE] = {.width = 0}};
    const double weight = surface->style.weight;
    return (Paint){.line = surface->style.theme.inks[pen.role],
                   .width = weight * strokes[pen.stroke].width,
                   .dash = weight * strokes[pen.stroke].dash,
                   .gap = weight * strokes[pen.stroke].gap};
}

double marker_radius(const Surface *surface)
{
    return 0.26 * surface->style.em;
}

/* The outline in the role's colour, filled with that colour or with the paper's. */
static Paint marker_paint(const Surface *surface, Role role, bool is_filled)
{
    return (Paint){tinted(surface, (Tint){role, is_filled}), 1, surface->style.theme.inks[role],
                   .width = 1.2 * surface->style.weight};
}

static bool paint_polygon(const Surface *surface, Point at, Rune mark, Role role)
{
    const double radius = marker_radius(surface);
    for (size_t k = 0; k < LENGTH(polygons); k++) {
        if (mark != polygons[k].filled && mark != polygons[k].open)
            continue;
        Point corners[MOST_CORNERS];
        for (size_t j = 0; j < polygons[k].count; j++)
            corners[j] = (Point){at.x + radius * polygons[k].corners[j].x,
                                 at.y + radius * polygons[k].corners[j].y};
        surface->kind->path(surface, corners, polygons[k].count,
                            polygons[k].open
                                ? marker_paint(surface, role, mark == polygons[k].filled)
                                : paint_of_pen(surface, (Pen){role, STROKE_SOLID}));
        return true;
    }
    return false;
}

static bool paint_sample(const Surface *surface, Point at, Rune mark, Role role)
{
    const double reach = 2.4 * marker_radius(surface);
    for (size_t k = 0; k < LENGTH(samples); k++) {
        if (mark != samples[k].mark)
            continue;
        const Point half = samples[k].is_upright ? (Point){0, reach} : (Point){reach, 0};
        paint_segment(surface, (Point){at.x - half.x, at.y - half.y},
                      (Point){at.x + half.x, at.y + half.y},
                      paint_of_pen(surface, (Pen){role, samples[k].stroke}));
        return true;
    }
    return false;
}

void paint_marker(const Surface *surface, Point at, Rune mark, Role role)
{
    char text[RUNE_MAX_BYTES + 1] = "";
    rune_encode(mark, text);
    if (role == ROLE_CURSOR)
        surface->kind->circle(surface, at, 2.2 * marker_radius(surface),
                              marker_paint(surface, role, false));
    if (mark == U'●' || mark == U'○')
        surface->kind->circle(surface, at, marker_radius(surface),
                              marker_paint(surface, role, mark == U'●'));
    else if (!paint_polygon(surface, at, mark, role) && !paint_sample(surface, at, mark, role))
        surface->kind->text(surface, at, text, lettering_of(surface, role, 1, ANCHOR_MIDDLE));
}
