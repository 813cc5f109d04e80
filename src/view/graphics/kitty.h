/* Images in kitty's graphics protocol, which Ghostty speaks too. */
#ifndef VIEW_GRAPHICS_KITTY_H
#define VIEW_GRAPHICS_KITTY_H

#include "view/graphics/indexed.h"

/* Removes every image from the screen, and frees the terminal's copies. */
#define KITTY_DELETE_ALL "\033_Ga=d,d=A,q=2\033\\"

/* Appends the sequences that show the image at the cursor under the number `id`, and then remove
 * the image `old_id`. In that order the screen is never blank. False when memory runs out. */
bool kitty_encode(const IndexedImage *image, uint32_t id, uint32_t old_id, Bytes *out);

#endif
