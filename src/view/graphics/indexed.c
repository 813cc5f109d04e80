#include "view/graphics/indexed.h"

#include <stdlib.h>

/* Colours that agree in the top five bits of each channel share a bin. */
enum { BINS = 1 << 15, RGB = 0xFFFFFF };

typedef struct {
    Colour colour; /* the commonest in the bin, or nearly */
    int32_t lead;  /* by how many pixels that colour leads the others */
    uint32_t count;
    uint32_t error; /* the squared distance to the nearest colour of the palette */
    uint8_t index;  /* of that colour */
} Bin;

/* A picture has a few hundred bins in use, since it is a few inks blended with the paper. */
typedef struct {
    uint16_t number[BINS]; /* of the bin in `used`, plus 1; or 0 */
    VECTOR(Bin) used;
} Histogram;

static size_t bin_of(Colour colour)
{
    return (colour >> 9 & 0x7C00) | (colour >> 6 & 0x3E0) | (colour >> 3 & 0x1F);
}

static bool count_colour(Histogram *histogram, Colour colour)
{
    uint16_t *const number = &histogram->number[bin_of(colour)];
    if (*number == 0) {
        if (!VECTOR_PUSH(&histogram->used, ((Bin){.error = UINT32_MAX})))
            return false;
        *number = (uint16_t)histogram->used.count;
    }
    /* Boyer and Moore's majority vote keeps a pure ink from being replaced by one of its blends. */
    Bin *const bin = &histogram->used.items[*number - 1];
    bin->colour = bin->lead == 0 ? colour : bin->colour;
    bin->lead += bin->colour == colour ? 1 : -1;
    bin->count++;
    return true;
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
    const size_t count = (size_t)pixels.width * (size_t)pixels.height;
    Histogram histogram = {0};
    bool done = true;
    for (size_t k = 0; k < count && done; k++)
        if ((pixels.colours[k] & RGB) != paper)
            done = count_colour(&histogram, pixels.colours[k] & RGB);
    choose_palette(image, &histogram, paper, MIN(most, MOST_COLOURS));
    for (size_t k = 0; k < count && done; k++) {
        const Colour colour = pixels.colours[k] & RGB;
        image->indices[k] = colour == paper || !histogram.used.items
                                ? 0
                                : histogram.used.items[histogram.number[bin_of(colour)] - 1].index;
    }
    image->width = pixels.width;
    image->height = pixels.height;
    free(histogram.used.items);
    return done;
}
