/* Line plots, with round ticks that fall exactly on rows. */
#ifndef VIEW_DRAW_PLOT_H
#define VIEW_DRAW_PLOT_H

#include <math.h>

#include "view/draw/canvas.h"

#define TURN 6.283185307179586 /* 2π */

typedef struct {
    double low, high;
} Range;

#define EMPTY_RANGE ((Range){INFINITY, -INFINITY})

typedef struct {
    Range x, y;
    bool whole_x, whole_y; /* ticks at whole numbers only */
    bool x_counts_back;    /* x ≤ 0, labelled without its sign */
    bool x_is_nines;       /* x is −log10(1 − what the labels show) */
    bool y_is_log;         /* y is log10 of what the labels show */
    bool y_is_nines;       /* y is −log10(1 − what the labels show) */
    bool y_is_percent;     /* y is from 0 to 100 */
    bool y_is_fine;        /* y may span far less than 0.01 */
    /* In a picture, words for the first and the last tick. With `y_ends`, the others have none. */
    const char *x_ends[2], *y_ends[2];
} Axes;

typedef struct {
    Canvas area; /* inside the axes */
    Canvas axis; /* the line under it, where there is room for one */
    Range x;
    double bottom, per_row; /* y at the middle of the lowest row, and from row to row */
} Plot;

typedef struct {
    double x, y;
} Point;

static inline Point point_between(Point from, Point to, double part)
{
    return (Point){from.x + part * (to.x - from.x), from.y + part * (to.y - from.y)};
}

static inline double distance_between(Point a, Point b)
{
    return sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

/* In cells, strokes are made of braille dots. On a coarse canvas a solid stroke is made of half
 * blocks, which can be seen from the back of a room in any font. */
typedef enum { STROKE_SOLID, STROKE_THIN, STROKE_DOTTED, STROKE_DASHED, STROKE_NONE } Stroke;

typedef struct {
    Role role;
    Stroke stroke;
} Pen;

/* Values that are not finite are passed over. */
void range_include(Range *range, double value);
/* The smallest of 1, 2, 5, 10, 20… times a power of ten that is at least this. */
double round_step(double at_least);
/* 1500, 20k, 0.25 */
Phrase tick_label(double value, double step);
Phrase x_tick_label(Axes axes, double value, double step);
Phrase y_tick_label(Axes axes, double value, double step);

enum { TINY_PLOT = 3 }; /* with no more rows than this, none is spared for the x ticks */

/* Draws the axes along the left and the bottom of the canvas. */
Plot plot_begin(Canvas canvas, Axes axes);
/* A plot that fills the area, without axes. */
Plot plot_on(Canvas area, Range x, Range y);
/* A plot for a drawing such as a graph, without axes. Its unit is the width of a column, both ways:
 * x runs to the canvas's width, and y upwards to twice its height. */
Plot plot_diagram(Canvas canvas);
/* The same plot, but what is drawn on it stays out of the picture. */
Plot cells_only(Plot plot);
/* For a figure, which has room to name both axes. */
void plot_name_axes(const Plot *plot, const char *x_name, const char *y_name);
int plot_column(const Plot *plot, double x);
int plot_row(const Plot *plot, double y);
void plot_line(const Plot *plot, Point from, Point to, Pen pen);
/* A dashed line across the plot, behind whatever is there. */
void plot_rule(const Plot *plot, double y, Role role);
/* A vertical dashed line, likewise behind whatever is there. */
void plot_upright(const Plot *plot, double x, Role role);
/* A vertical line with its name beside it, as high up as there is room. */
void plot_landmark(const Plot *plot, double x, const char *name);
void plot_mark(const Plot *plot, Point at, Rune mark, Role role);
/* On the x axis, or else in the plot's last row where that is empty. */
void plot_underline(const Plot *plot, double x, Rune mark, Role role);
/* Beside the point, in the emptiest place. */
void plot_label(const Plot *plot, Point at, const char *text, Role role);

/* A faint remark in the middle of an empty plot. */
void plot_remark(const Plot *plot, const char *text);

#endif
