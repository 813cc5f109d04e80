/* Something to paint on: an SVG file, or Cairo's pixels or PDF. Places are in pixels from the top
 * left corner. */
#ifndef VIEW_FIGURE_SURFACE_H
#define VIEW_FIGURE_SURFACE_H

#include "view/draw/palette.h"
#include "view/draw/sketch.h"

#define BASELINE                                                                                   \
    0.36 /* how far it lies below the middle of a line of text, as a share of the size */

typedef struct {
    double left, top, right, bottom;
} Box;

typedef struct {
    Colour fill;
    double opacity; /* of the fill; 0 for none */
    Colour line;
    double width;     /* of the line; 0 for none */
    double dash, gap; /* 0 for an unbroken line */
} Paint;

typedef struct {
    Colour colour;
    double size;
    Anchor anchor;
    bool is_bold;
    bool is_upright; /* to be read from below */
    bool is_monospace;
} Lettering;

typedef struct Surface Surface;

typedef struct {
    /* A path that is filled is also closed. */
    void (*path)(const Surface *surface, const Point *points, size_t count, Paint paint);
    void (*circle)(const Surface *surface, Point centre, double radius, Paint paint);
    void (*box)(const Surface *surface, Box box, Paint paint);
    /* `at` is half-way up the line of text. */
    void (*text)(const Surface *surface, Point at, const char *text, Lettering lettering);
    /* Completes the picture, and frees the surface. False if that fails. */
    bool (*close)(const Surface *surface);
} SurfaceKind;

typedef struct {
    Theme theme;
    double em;     /* the size of ordinary text; margins and markers follow it */
    double weight; /* the width of a thin line */
} Style;

struct Surface {
    const SurfaceKind *kind;
    Style style;
    FILE *out;
    void *cairo; /* a cairo_t, whose header a build without Cairo does not have */
};

/* An estimate, since the font of an SVG file is chosen by whoever opens it. */
static inline double text_length(const char *text, double size)
{
    return 0.63 * size * text_width(text);
}

static inline Colour tinted(const Surface *surface, Tint tint)
{
    return colour_between(surface->style.theme.paper, surface->style.theme.inks[tint.role],
                          tint.strength);
}

static inline Paint filled_with(Colour colour)
{
    return (Paint){.fill = colour, .opacity = 1};
}

/* Text of this role, at `scale` times the ordinary size. */
static inline Lettering lettering_of(const Surface *surface, Role role, double scale, Anchor anchor)
{
    return (Lettering){surface->style.theme.inks[role], scale * surface->style.em, anchor,
                       .is_bold = role == ROLE_STRONG || role == ROLE_CURSOR};
}

static inline void paint_segment(const Surface *surface, Point from, Point to, Paint paint)
{
    surface->kind->path(surface, (const Point[]){from, to}, 2, paint);
}

#endif
