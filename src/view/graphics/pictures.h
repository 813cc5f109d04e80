/* The pictures that are on a terminal's screen, and the bytes that bring them up to date. */
#ifndef VIEW_GRAPHICS_PICTURES_H
#define VIEW_GRAPHICS_PICTURES_H

#include "lab/state/display.h"
#include "view/figure/surface.h"

enum { MOST_PICTURES = 16 };

typedef struct {
    Glyphs protocol;
    Theme theme;
    int cell_width, cell_height; /* in pixels */
    int most_colours;
    bool is_large; /* with large text and thick lines, for a projector */
} PictureSettings;

typedef struct {
    Rect place;
    uint32_t digest;
    double changed_at;
    bool is_moving; /* a token in it has not yet come to rest */
    bool is_second; /* kitty's images take turns with two numbers */
} ShownPicture;

/* Zeroed, there are none. */
typedef struct {
    PictureSettings settings;
    ShownPicture shown[MOST_PICTURES];
    uint32_t count;
    VECTOR(Colour) pixels;
    VECTOR(uint8_t) indices;
} Pictures;

/* Would a picture that is shown be left behind? Then the screen must be cleared, and `count` set to
 * 0, before the update. */
bool pictures_are_misplaced(const Pictures *pictures, const Sketch *sketch,
                            const PictureSettings *settings);
/* Will one of the sketch's pictures cover this cell? It must then be left blank. */
bool is_under_picture(const Sketch *sketch, int x, int y);
/* Appends what shows each picture that has changed. False when memory runs out. */
bool pictures_update(Pictures *pictures, const Sketch *sketch, const PictureSettings *settings,
                     double now, Bytes *out);
/* Would another update change something, even with the same sketch? */
bool pictures_are_moving(const Pictures *pictures);
void pictures_free(Pictures *pictures);

#endif
