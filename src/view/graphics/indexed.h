/* An image with a small palette. Sixel needs one, and it makes kitty's images quick to compress. */
#ifndef VIEW_GRAPHICS_INDEXED_H
#define VIEW_GRAPHICS_INDEXED_H

#include "view/figure/cairo_surface.h"

enum { PALETTE_SIZE = 64 };

typedef struct {
    uint8_t *indices; /* into the palette, row after row */
    int width, height;
    Colour palette[PALETTE_SIZE]; /* colour 0 is the paper's */
    int colour_count;
} IndexedImage;

/* Chooses up to `most` colours for these pixels. `indices` must have room for all of them. False
 * when memory runs out. */
bool index_pixels(IndexedImage *image, Pixels pixels, Colour paper, int most);

#endif
