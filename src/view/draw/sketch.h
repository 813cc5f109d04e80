/* What a panel has plotted, in data coordinates. An SVG figure is made from this, and not from the
 * cells. Every function here but sketch_free accepts NULL, and then does nothing. */
#ifndef VIEW_DRAW_SKETCH_H
#define VIEW_DRAW_SKETCH_H

#include "base/names.h"
#include "view/draw/plot.h"

typedef enum {
    SHAPE_LINE, /* a dot, if it has no length */
    SHAPE_MARK,
    SHAPE_LABEL,
    SHAPE_BAR,     /* between two corners */
    SHAPE_MESSAGE, /* an arrow along an edge of a graph */
    SHAPE_VARIABLE,
    SHAPE_FACTOR
} ShapeKind;

/* A point beyond the axes, even an infinite one, means their edge. */
typedef struct {
    ShapeKind kind;
    Point from, to;
    Pen pen;
    Rune mark;
    int letters; /* the name's width at a message's head, which sets that node's size */
} Shape;

typedef struct {
    Shape shape;
    uint32_t text; /* among the sketch's texts */
} SketchedShape;

typedef struct {
    Axes axes;
    bool has_axes; /* a graph has none */
    Phrase heading, x_name, y_name;
    size_t first, end; /* its shapes */
} SketchedPlot;

typedef struct {
    uint32_t symbol, meaning;
    Role role;
} LegendEntry;

struct Sketch {
    VECTOR(SketchedPlot) plots;
    VECTOR(SketchedShape) shapes;
    VECTOR(LegendEntry) legend;
    Names texts;
    Phrase title, caption;
    bool has_failed; /* memory ran out */
};

void sketch_begin_plot(Sketch *sketch, Axes axes);
/* In the unit square. */
void sketch_begin_graph(Sketch *sketch);
/* These three are about the last plot. */
void sketch_name_axes(Sketch *sketch, const char *x_name, const char *y_name);
void sketch_heading(Sketch *sketch, const char *heading);
void sketch_add(Sketch *sketch, Shape shape, const char *text);
/* An entry that is there already is not repeated. */
void sketch_legend(Sketch *sketch, const char *symbol, Role role, const char *meaning);
void sketch_caption(Sketch *sketch, const char *caption);
void sketch_free(Sketch *sketch);

#endif
