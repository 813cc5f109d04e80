/* Finds what lies under a click. The screen is drawn with a probe on one cell, and whatever can be
 * clicked says so as it draws. What is drawn last lies on top. */
#ifndef VIEW_DRAW_PROBE_H
#define VIEW_DRAW_PROBE_H

#include "lab/input/click.h"
#include "view/draw/canvas.h"

struct Probe {
    const Cell *cell;
    Click found;
};

/* The probe's column within the canvas; −1 if there is no probe, or it lies outside. */
static inline int probed_column(Canvas canvas)
{
    const ptrdiff_t offset = canvas.probe ? canvas.probe->cell - canvas.cells : -1;
    return offset >= 0 && offset / canvas.stride < canvas.height &&
                   offset % canvas.stride < canvas.width
               ? (int)(offset % canvas.stride)
               : -1;
}

/* A click anywhere on this canvas means `click`. */
static inline void mark_clickable(Canvas canvas, Click click)
{
    if (probed_column(canvas) >= 0)
        canvas.probe->found = click;
}

#endif
