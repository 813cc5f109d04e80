/* A grid of character cells. Panels draw into it; a terminal or a printer takes it from there. */
#ifndef VIEW_DRAW_CANVAS_H
#define VIEW_DRAW_CANVAS_H

#include <stdio.h>

#include "base/width.h"

/* What a cell means. The terminal or the export picks the colour for each role. No meaning may rest
 * on colour alone. */
typedef enum __attribute__((packed)) {
    ROLE_TEXT,
    ROLE_STRONG,
    ROLE_FAINT,
    ROLE_CURSOR,
    ROLE_ACCENT,
    ROLE_NOTICE,
    ROLE_GOOD,
    ROLE_BAD,
    ROLE_RELEASE,
    ROLE_VALUE, /* the first of VALUE_ROLES, for a variable's values */
    ROLE_COUNT = ROLE_VALUE + 8
} Role;

enum { VALUE_ROLES = ROLE_COUNT - ROLE_VALUE };

typedef struct {
    Rune rune;   /* 0 in the right half of a wide character */
    Rune accent; /* a combining character, or 0 */
    Role role;
    Role lower; /* of the lower half of a "█" that two curves share; otherwise ROLE_TEXT */
} Cell;

typedef struct {
    int x, y, width, height;
} Rect;

typedef struct Sketch Sketch;
typedef struct Probe Probe;

/* A window on some cells. Drawing is relative to it, and clipped by it. */
typedef struct {
    Cell *cells;
    int stride;
    int width, height;
    Sketch *sketch; /* if not NULL, what is plotted is noted there too */
    bool is_coarse; /* curves are drawn with half blocks, as for a projector */
    Probe *probe;   /* if not NULL, the drawing is to find out what lies under a click */
} Canvas;

/* All spaces. Free `cells` when done. */
bool canvas_create(Canvas *canvas, int width, int height);
Canvas canvas_part(Canvas canvas, Rect rect);
/* Whole rows, from row `first`. */
Canvas canvas_rows(Canvas canvas, int first, int count);
/* The same from the top, and they are removed from `rest`. */
Canvas take_rows(Canvas *rest, int count);
void canvas_clear(Canvas canvas);

/* NULL outside the canvas. */
Cell *cell_at(Canvas canvas, int x, int y);
void put(Canvas canvas, int x, int y, Rune rune, Role role);
void put_many(Canvas canvas, int x, int y, int count, Rune rune, Role role);

/* Each returns the column after the text. What would run off the right edge ends in "…". */
int put_text(Canvas canvas, int x, int y, const char *text, Role role);
int put_before(Canvas canvas, int end, int y, const char *text, Role role);
int put_centred(Canvas canvas, int middle, int y, const char *text, Role role);
/* Breaks at spaces, and returns the rows used. */
int put_wrapped(Canvas canvas, const char *text, Role role);
/* A bar `fraction` of `width` long, to an eighth of a cell. */
void put_bar(Canvas canvas, int x, int y, int width, double fraction, Role role);

/* A faint line around the canvas's edge. */
void put_border(Canvas canvas);

/* As UTF-8 text, without trailing spaces. */
void canvas_print(Canvas canvas, FILE *out);

static inline Role value_role(uint32_t value)
{
    return (Role)(ROLE_VALUE + value % VALUE_ROLES);
}

/* For the k-th of several things: blue, then orange, in the order of `Hue`. */
static inline Role series_role(uint32_t k)
{
    return value_role(k < 2 ? 1 - k : k);
}

#endif
