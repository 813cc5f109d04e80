/* Surfaces that Cairo paints: pixels in memory, and PNG and PDF files. */
#ifndef VIEW_FIGURE_CAIRO_SURFACE_H
#define VIEW_FIGURE_CAIRO_SURFACE_H

#include "view/figure/surface.h"

/* Row after row. The top byte of each colour means nothing. */
typedef struct {
    Colour *colours;
    int width, height;
} Pixels;

/* False if cavity was built without Cairo, or the library is not installed. */
bool has_cairo(void);

/* Was it built with Cairo? Unlike has_cairo, this loads nothing. */
static inline bool can_have_cairo(void)
{
#ifdef HAVE_CAIRO
    return true;
#else
    return false;
#endif
}

/* Each of these starts with blank paper, and returns false without Cairo. */
bool open_pixels(Surface *surface, Pixels pixels, Style style);
/* The file has twice as many pixels each way, to be sharp on any screen. */
bool open_png(Surface *surface, FILE *out, int width, int height, Style style);
bool open_pdf(Surface *surface, FILE *out, int width, int height, Style style);

#endif
