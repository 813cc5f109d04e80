#include "view/graphics/sixel.h"

#include <stdlib.h>
#include <string.h>

enum { NO_PIXELS = '?', ALL_PIXELS = '~' };

/* One band. For each colour and column, a bit for each of the six pixels that has the colour. */
typedef struct {
    uint8_t *masks;
    int ends[PALETTE_SIZE]; /* the column after the last in which the colour occurs */
} Band;

static char *put_number(char *at, int number)
{
    if (number >= 10)
        at = put_number(at, number / 10);
    *at = (char)('0' + number % 10);
    return at + 1;
}

/* "!12x" stands for twelve of x, and is never longer than they are. */
static char *put_run(char *at, char sixel, int count)
{
    if (count > 3) {
        *at++ = '!';
        at = put_number(at, count);
        count = 1;
    }
    memset(at, sixel, (size_t)count);
    return at + count;
}

/* The first place from `x` on that is not 0, or else `end`. Most are 0, so it tests eight at once.
 */
static int skip_zeros(const uint8_t *bytes, int x, int end)
{
    static const uint8_t zeros[8];
    while (x + 8 <= end && memcmp(bytes + x, zeros, sizeof zeros) == 0)
        x += 8;
    while (x < end && bytes[x] == 0)
        x++;
    return x;
}

static void fill_band(Band *band, const IndexedImage *image, Rect part, int top)
{
    const size_t width = (size_t)part.width;
    for (int row = 0; row < SIXEL_BAND; row++) {
        const uint8_t *const indices =
            image->indices + (ptrdiff_t)(part.y + top + row) * image->width + part.x;
        for (int x = 0; (x = skip_zeros(indices, x, part.width)) < part.width; x++) {
            band->masks[indices[x] * width + (size_t)x] |= (uint8_t)(1 << row);
            band->ends[indices[x]] = MAX(band->ends[indices[x]], x + 1);
        }
    }
}

/* "$" returns to the start of the band, and "#3" chooses colour 3. Leaves the masks empty. */
static char *put_colour(char *at, int colour, uint8_t *masks, int end)
{
    *at++ = '$';
    *at++ = '#';
    at = put_number(at, colour);
    for (int x = 0, count = 0; x < end; x += count) {
        count = MAX(skip_zeros(masks, x, end) - x, 1);
        while (x + count < end && masks[x + count] == masks[x])
            count++;
        at = put_run(at, (char)(NO_PIXELS + masks[x]), count);
    }
    memset(masks, 0, (size_t)end);
    return at;
}

/* The whole band is painted as paper first. That replaces the image that was there, with no flicker
 * and in a few bytes. */
static bool add_band(Band *band, const IndexedImage *image, Rect part, int top, Bytes *out)
{
    const size_t width = (size_t)part.width;
    if (!VECTOR_RESERVE(out, (size_t)image->colour_count * (width + 8)))
        return false;
    char *at = out->items + out->count;
    if (top > 0)
        *at++ = '-';
    *at++ = '#';
    at = put_run(put_number(at, 0), ALL_PIXELS, part.width);
    fill_band(band, image, part, top);
    for (int colour = 1; colour < image->colour_count; colour++) {
        if (band->ends[colour] > 0)
            at = put_colour(at, colour, band->masks + (size_t)colour * width, band->ends[colour]);
        band->ends[colour] = 0;
    }
    out->count = (size_t)(at - out->items);
    return true;
}

static int percent(Colour colour, int channel)
{
    return (100 * colour_channel(colour, channel) + 127) / 255;
}

bool sixel_encode(const IndexedImage *image, Rect part, Bytes *out)
{
    Band band = {.masks = calloc((size_t)image->colour_count, (size_t)part.width)};
    /* The 1 leaves unpainted pixels alone, and the "1;1 asks for square pixels. */
    bool done = band.masks && bytes_add_string(out, "\033P0;1q") &&
                bytes_add_string(out, phrase("\"1;1;%d;%d", part.width, part.height).text);
    for (int k = 0; done && k < image->colour_count; k++) {
        const Colour colour = image->palette[k];
        done = bytes_add_string(out, phrase("#%d;2;%d;%d;%d", k, percent(colour, 0),
                                            percent(colour, 1), percent(colour, 2))
                                         .text);
    }
    for (int top = 0; done && top + SIXEL_BAND <= part.height; top += SIXEL_BAND)
        done = add_band(&band, image, part, top, out);
    free(band.masks);
    return done && bytes_add_string(out, "\033\\");
}
