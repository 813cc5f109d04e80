/* Sixel images, as xterm, foot, WezTerm, iTerm2, Konsole and Windows Terminal show them. */
#ifndef VIEW_GRAPHICS_SIXEL_H
#define VIEW_GRAPHICS_SIXEL_H

#include "view/graphics/indexed.h"

/* An image is sent in bands of six rows, with a character for each column of a band. */
enum { SIXEL_BAND = 6 };

/* Appends the sequence that shows a part of the image at the cursor. That part's height must be a
 * whole number of bands. False when memory runs out. */
bool sixel_encode(const IndexedImage *image, Rect part, Bytes *out);

#endif
