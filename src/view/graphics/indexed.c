#include "view/graphics/indexed.h"

#include <stdlib.h>
#include <string.h>

/* Colours that agree in the top five bits of each channel share a bin. */
enum { BINS = 1 << 15, RGB = 0xFFFFFF };

typedef struct {
    Colour colour; /* the commonest in the bin, or nearly */
    int32_t lead;  /* by how many pixels that colour leads the others */
    uint32_t count;
    uint32_t error; /* the squared distance to the nearest colour of the palette */
    uint8_t index;  /* of that colour */
} Bin;

/* Pixels in a row that have one colour, other than the paper's. */
typedef struct {
    uint32_t start, length;
    uint32_t bin; /* in `used` */
} Stretch;

/* A picture has a few hundred bins in use, since it is a few inks blended with the paper. */
typedef struct {
    uint16_t number[BINS]; /* of the bin in `used`, plus 1; or 0 */
    VECTOR(Bin) used;
    VECTOR(Stretch) stretches;
} Histogram;

static size_t bin_of(Colour colour)
{
    return (colour >> 9 & 0x7C00) | (colour >> 6 & 0x3E0) | (colour >> 3 & 0x1F);
}

static bool count_stretch(Histogram *histogram, Colour colour, Stretch stretch)
{
    uint16_t *const number = &histogram->number[bin_of(colour)];
    if (*number == 0) {
        if (!VECTOR_PUSH(&histogram->used, ((Bin){.error = UINT32_MAX})))
            return false;
        *number = (uint16_t)histogram->used.count;
    }
    /* Boyer and Moore's majority vote keeps a pure ink from being replaced by one of its blends. */
    Bin *const bin = &histogram->used.items[*number - 1];
    bin->lead += bin->colour == colour ? (int32_t)stretch.length : -(int32_t)stretch.length;
    if (bin->lead < 0) {
        bin->colour = colour;
        bin->lead = -bin->lead;
    }
    bin->count += stretch.length;
    stretch.bin = *number - 1U;
    return VECTOR_PUSH(&histogram->stretches, stretch);
}

/* How many of these pixels have the colour of the first. Most of a picture is long stretches of
 * paper, so it tests a block at a time, which the compiler does with vector instructions. */
static uint32_t same_colour(const Colour *pixels, uint32_t count)
{
    enum { BLOCK = 16 };
    uint32_t length = 1;
    while (length + BLOCK <= count && pixels[length] == pixels[0]) {
        Colour differences = 0;
        for (size_t k = 0; k < BLOCK; k++)
            differences |= pixels[length + k] ^ pixels[0];
        if (differences != 0)
            break;
        length += BLOCK;
    }
    while (length < count && pixels[length] == pixels[0])
        length++;
    return length;
}

static uint32_t squared_distance(Colour a, Colour b)
{
    int sum = 0;
    for (int channel = 0; channel < 3; channel++) {
        const int difference = colour_channel(a, channel) - colour_channel(b, channel);
        sum += difference * difference;
    }
    return (uint32_t)sum;
}

/* Each new colour is that of the bin whose pixels are worst served so far: the one with the largest
 * count × error. */
static void choose_palette(IndexedImage *image, Histogram *histogram, Colour paper, int most)
{
    Colour next = paper;
    uint64_t worst = 1;
    for (image->colour_count = 0; image->colour_count < most && worst > 0; image->colour_count++) {
        const Colour added = image->palette[image->colour_count] = next;
        worst = 0;
        for (size_t k = 0; k < histogram->used.count; k++) {
            Bin *const bin = &histogram->used.items[k];
            if (squared_distance(bin->colour, added) < bin->error) {
                bin->error = squared_distance(bin->colour, added);
                bin->index = (uint8_t)image->colour_count;
            }
            if ((uint64_t)bin->count * bin->error > worst) {
                worst = (uint64_t)bin->count * bin->error;
                next = bin->colour;
            }
        }
    }
}

bool index_pixels(IndexedImage *image, Pixels pixels, Colour paper, int most)
{
    const uint32_t count = (uint32_t)pixels.width * (uint32_t)pixels.height;
    Histogram histogram = {0};
    bool done = true;
    for (uint32_t k = 0, length = 0; k < count && done; k += length) {
        length = same_colour(pixels.colours + k, count - k);
        if ((pixels.colours[k] & RGB) != paper)
            done = count_stretch(&histogram, pixels.colours[k] & RGB, (Stretch){k, length, 0});
    }
    choose_palette(image, &histogram, paper, MIN(most, PALETTE_SIZE));
    memset(image->indices, 0, count);
    for (size_t k = 0; k < histogram.stretches.count; k++) {
        const Stretch stretch = histogram.stretches.items[k];
        memset(image->indices + stretch.start, histogram.used.items[stretch.bin].index,
               stretch.length);
    }
    image->width = pixels.width;
    image->height = pixels.height;
    free(histogram.used.items);
    free(histogram.stretches.items);
    return done;
}
