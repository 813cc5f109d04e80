#include "view/figure/axes.h"

#include <math.h>

#define TICK_TEXT 0.88 /* of the ordinary size */

#define MOST_GAPS 9.0 /* between the ticks of one axis */

/* The ticks are at first × step, (first + 1) × step, … last × step. */
typedef struct {
    double step;
    int64_t first, last;
} Ticks;

static double share_of(Range range, double value)
{
    return CLAMP(share(value - range.low, range.high - range.low), 0, 1);
}

Point mapped(const Mapping *mapping, Point at)
{
    const Box area = mapping->area;
    return (Point){area.left + (area.right - area.left) * share_of(mapping->x, at.x),
                   area.bottom - (area.bottom - area.top) * share_of(mapping->y, at.y)};
}

/* `room` is the number of gaps between ticks that would fit. */
static Ticks ticks_for(Range range, double room, bool is_whole)
{
    const double wanted = (range.high - range.low) / larger(room, 1);
    const double step = round_step(is_whole ? larger(wanted, 1) : wanted);
    return (Ticks){step, (int64_t)ceil(range.low / step - 1e-6),
                   (int64_t)floor(range.high / step + 1e-6)};
}

/* A scale needs two ticks to be read, so the range is widened if it holds fewer. */
static Ticks y_ticks_for(Range *range, double room, bool is_whole)
{
    Ticks ticks = ticks_for(*range, room, is_whole);
    if (ticks.last > ticks.first)
        return ticks;
    ticks = ticks_for(*range, 2 * larger(room, 1), is_whole);
    ticks.first = (int64_t)floor(range->low / ticks.step + 1e-6);
    ticks.last = MAX((int64_t)ceil(range->high / ticks.step - 1e-6), ticks.first + 1);
    *range = (Range){(double)ticks.first * ticks.step, (double)ticks.last * ticks.step};
    return ticks;
}

static Phrase y_label(Axes axes, Ticks ticks, int64_t k)
{
    if (axes.y_ends[0])
        return phrase("%s", k == ticks.first  ? axes.y_ends[0]
                            : k == ticks.last ? axes.y_ends[1]
                                              : "");
    return y_tick_label(axes, (double)k * ticks.step, ticks.step);
}

/* A line along the pixels' grid, so that it is sharp. */
static void paint_rule(const Surface *surface, Point from, Point to, double strength)
{
    const double width = larger(floor(surface->style.weight), 1);
    surface->kind->box(
        surface, (Box){floor(from.x), floor(from.y), floor(to.x) + width, floor(to.y) + width},
        filled_with(tinted(surface, (Tint){ROLE_TEXT, strength})));
}

static void paint_y_ticks(const Surface *surface, const Mapping *mapping, Axes axes, Ticks ticks)
{
    const double em = surface->style.em;
    double free_below = INFINITY;
    for (int64_t k = ticks.first; k <= ticks.last; k++) {
        const double y = mapped(mapping, (Point){0, (double)k * ticks.step}).y;
        paint_rule(surface, (Point){mapping->area.left, y}, (Point){mapping->area.right, y}, 0.14);
        if (y > free_below)
            continue;
        surface->kind->text(surface, (Point){mapping->area.left - 0.45 * em, y},
                            y_label(axes, ticks, k).text,
                            lettering_of(surface, ROLE_TEXT, TICK_TEXT, ANCHOR_END));
        free_below = y - 0.9 * em;
    }
}

/* A label is moved inwards to stay in the box, and left out if it would touch the one before. */
static void paint_x_ticks(const Surface *surface, const Mapping *mapping, Axes axes, Box box)
{
    const double em = surface->style.em;
    const double bottom = mapping->area.bottom;
    const Ticks ticks = ticks_for(
        mapping->x, smaller((mapping->area.right - mapping->area.left) / (4 * em), MOST_GAPS),
        axes.whole_x);
    const double free_until =
        axes.x_ends[1] ? box.right - text_length(axes.x_ends[1], TICK_TEXT * em) - 0.5 * em
                       : INFINITY;
    double free_from = -INFINITY;
    for (int64_t k = ticks.first; k <= ticks.last; k++) {
        const bool has_word = axes.x_ends[0] && (k == ticks.first || k == ticks.last);
        const Phrase label = has_word ? phrase("%s", axes.x_ends[k == ticks.last])
                                      : x_tick_label(axes, (double)k * ticks.step, ticks.step);
        const double half = text_length(label.text, TICK_TEXT * em) / 2;
        const double x = mapped(mapping, (Point){(double)k * ticks.step, 0}).x;
        const double middle = CLAMP(x, box.left + half, box.right - half);
        paint_rule(surface, (Point){x, bottom}, (Point){x, bottom + 0.25 * em}, 0.6);
        if (middle - half < free_from || (k < ticks.last && middle + half > free_until))
            continue;
        surface->kind->text(surface, (Point){middle, bottom + 0.85 * em}, label.text,
                            lettering_of(surface, ROLE_TEXT, TICK_TEXT, ANCHOR_MIDDLE));
        free_from = middle + half + 0.5 * em;
    }
}

static void paint_names(const Surface *surface, const SketchedPlot *plot, Box area, Box box)
{
    const double em = surface->style.em;
    Lettering lettering = lettering_of(surface, ROLE_TEXT, 1, ANCHOR_MIDDLE);
    surface->kind->text(surface, (Point){(area.left + area.right) / 2, box.bottom - 0.7 * em},
                        plot->x_name.text, lettering);
    lettering.is_upright = true;
    surface->kind->text(surface, (Point){box.left + 0.6 * em, (area.top + area.bottom) / 2},
                        plot->y_name.text, lettering);
}

Mapping paint_axes(const Surface *surface, const SketchedPlot *plot, Box box, bool names_axes)
{
    const double em = surface->style.em;
    const double for_names = names_axes ? 1.7 * em : 0;
    const bool has_x_ticks = box.bottom - box.top >= 3.2 * em;
    const Axes axes = plot->axes;
    Mapping mapping = {{0, box.top + 0.6 * em, box.right - 0.6 * em,
                        box.bottom - for_names - (has_x_ticks ? 1.4 : 0.5) * em},
                       axes.x,
                       axes.y};
    const Ticks ticks = y_ticks_for(
        &mapping.y, smaller((mapping.area.bottom - mapping.area.top) / (1.9 * em), MOST_GAPS),
        axes.whole_y);
    /* Room for three digits at least, so that the axis seldom moves. */
    double widest = text_length("000", TICK_TEXT * em);
    for (int64_t k = ticks.first; k <= ticks.last; k++)
        widest = larger(widest, text_length(y_label(axes, ticks, k).text, TICK_TEXT * em));
    mapping.area.left = box.left + for_names + widest + 0.6 * em;

    const Box area = mapping.area;
    paint_y_ticks(surface, &mapping, axes, ticks);
    if (has_x_ticks)
        paint_x_ticks(surface, &mapping, axes, box);
    paint_rule(surface, (Point){area.left, area.top}, (Point){area.left, area.bottom}, 0.6);
    paint_rule(surface, (Point){area.left, area.bottom}, (Point){area.right, area.bottom}, 0.6);
    if (names_axes)
        paint_names(surface, plot, area, box);
    return mapping;
}
