#include "view/draw/sketch.h"

#include <stdlib.h>

static SketchedPlot *last_plot(const Sketch *sketch)
{
    return sketch && sketch->plots.count > 0 ? &sketch->plots.items[sketch->plots.count - 1] : NULL;
}

static uint32_t keep_text(Sketch *sketch, const char *text)
{
    uint32_t number = 0;
    sketch->has_failed |= !names_intern(&sketch->texts, slice_of(text), &number);
    return number;
}

static void begin(Sketch *sketch, Axes axes, bool has_axes)
{
    if (!sketch)
        return;
    const SketchedPlot plot = {axes, has_axes, .first = sketch->shapes.count,
                               .end = sketch->shapes.count};
    sketch->has_failed |= !VECTOR_PUSH(&sketch->plots, plot);
}

void sketch_begin_plot(Sketch *sketch, Axes axes)
{
    begin(sketch, axes, true);
}

void sketch_begin_graph(Sketch *sketch)
{
    begin(sketch, (Axes){.x = {0, 1}, .y = {0, 1}}, false);
}

void sketch_name_axes(Sketch *sketch, const char *x_name, const char *y_name)
{
    SketchedPlot *const plot = last_plot(sketch);
    if (!plot)
        return;
    plot->x_name = phrase("%s", x_name);
    plot->y_name = phrase("%s", y_name);
}

void sketch_heading(Sketch *sketch, const char *heading)
{
    SketchedPlot *const plot = last_plot(sketch);
    if (plot)
        plot->heading = phrase("%s", heading);
}

void sketch_add(Sketch *sketch, Shape shape, const char *text)
{
    SketchedPlot *const plot = last_plot(sketch);
    if (!plot)
        return;
    const SketchedShape sketched = {shape, keep_text(sketch, text)};
    sketch->has_failed |= !VECTOR_PUSH(&sketch->shapes, sketched);
    plot->end = sketch->shapes.count;
}

void sketch_legend(Sketch *sketch, const char *symbol, Role role, const char *meaning)
{
    if (!sketch)
        return;
    const uint32_t kept = keep_text(sketch, symbol);
    const LegendEntry entry = {kept, keep_text(sketch, meaning), role};
    for (size_t k = 0; k < sketch->legend.count; k++)
        if (sketch->legend.items[k].symbol == entry.symbol &&
            sketch->legend.items[k].meaning == entry.meaning)
            return;
    sketch->has_failed |= !VECTOR_PUSH(&sketch->legend, entry);
}

void sketch_caption(Sketch *sketch, const char *caption)
{
    if (sketch)
        sketch->caption = phrase("%s", caption);
}

void sketch_free(Sketch *sketch)
{
    free(sketch->plots.items);
    free(sketch->shapes.items);
    free(sketch->legend.items);
    names_free(&sketch->texts);
}
