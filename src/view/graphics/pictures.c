#include "view/graphics/pictures.h"

#include <stdlib.h>
#include <string.h>

#include "view/figure/painter.h"
#include "view/graphics/kitty.h"
#include "view/graphics/sixel.h"

#define TRAVEL_SECONDS 0.4

enum { LARGEST_SIXEL = 1000 }; /* xterm cuts off an image that has more pixels either way */
enum { FIRST_KITTY_ID = 100 };

/* The plots that get a picture. One that is too small for that keeps its cells. */
typedef struct {
    const SketchedPlot *plots[MOST_PICTURES];
    uint32_t count;
} Chosen;

static Chosen choose_plots(const Sketch *sketch)
{
    Chosen chosen;
    chosen.count = 0;
    for (size_t k = 0;
         !sketch->has_failed && k < sketch->plots.count && chosen.count < MOST_PICTURES; k++)
        if (sketch->plots.items[k].place.width >= 10 && sketch->plots.items[k].place.height >= 2)
            chosen.plots[chosen.count++] = &sketch->plots.items[k];
    return chosen;
}

static bool settings_equal(const PictureSettings *a, const PictureSettings *b)
{
    return a->protocol == b->protocol && memcmp(&a->theme, &b->theme, sizeof a->theme) == 0 &&
           a->cell_width == b->cell_width && a->cell_height == b->cell_height &&
           a->most_colours == b->most_colours && a->is_large == b->is_large;
}

bool pictures_are_misplaced(const Pictures *pictures, const Sketch *sketch,
                            const PictureSettings *settings)
{
    const Chosen chosen = choose_plots(sketch);
    if (pictures->count > chosen.count ||
        (pictures->count > 0 && !settings_equal(&pictures->settings, settings)))
        return true;
    for (uint32_t k = 0; k < pictures->count; k++)
        if (memcmp(&pictures->shown[k].place, &chosen.plots[k]->place, sizeof(Rect)) != 0)
            return true;
    return false;
}

bool is_under_picture(const Sketch *sketch, int x, int y)
{
    const Chosen chosen = choose_plots(sketch);
    for (uint32_t k = 0; k < chosen.count; k++) {
        const Rect place = chosen.plots[k]->place;
        if (x >= place.x && x < place.x + place.width && y >= place.y && y < place.y + place.height)
            return true;
    }
    return false;
}

static Style style_of(const PictureSettings *settings, Rect place)
{
    const double em = smaller(0.76 * settings->cell_height, 1.55 * settings->cell_width);
    const double scale =
        settings->is_large ? CLAMP(smaller(place.height / 12.0, place.width / 36.0), 1, 1.7) : 1;
    return (Style){settings->theme, scale * em,
                   larger(em / 13, 1) * (settings->is_large ? 1.3 * scale : 1)};
}

static bool paint(Pictures *pictures, const Sketch *sketch, const SketchedPlot *plot, double travel,
                  IndexedImage *image)
{
    const PictureSettings *const settings = &pictures->settings;
    const int width = plot->place.width * settings->cell_width;
    const int full_height = plot->place.height * settings->cell_height;
    /* Some terminals would paint a last, short band in full, over the row of text below. */
    const int height =
        full_height - (settings->protocol == GLYPHS_SIXEL ? full_height % SIXEL_BAND : 0);
    const size_t count = (size_t)width * (size_t)height;
    Surface surface;
    if (!VECTOR_RESERVE(&pictures->pixels, count) || !VECTOR_RESERVE(&pictures->indices, count))
        return false;
    const Pixels pixels = {pictures->pixels.items, width, height};
    if (!open_pixels(&surface, pixels, style_of(settings, plot->place)))
        return false;
    paint_plot(&surface, sketch, plot, (Framing){{0, 0, width, height}, .travel = travel});
    image->indices = pictures->indices.items;
    return surface.kind->close(&surface) &&
           index_pixels(image, pixels, settings->theme.paper, settings->most_colours);
}

static bool move_cursor(int x, int y, Bytes *out)
{
    return bytes_add_string(out, "\033[") &&
           bytes_add_string(out, phrase("%d;%dH", y + 1, x + 1).text);
}

/* A large image goes as several tiles, each a whole number of cells and of bands. */
static bool send_sixel(const PictureSettings *settings, const IndexedImage *image, Rect place,
                       Bytes *out)
{
    const int columns = LARGEST_SIXEL / settings->cell_width;
    const int rows = MAX(LARGEST_SIXEL / settings->cell_height / SIXEL_BAND, 1) * SIXEL_BAND;
    bool done = true;
    for (int y = 0; y < place.height; y += rows)
        for (int x = 0; x < place.width && done; x += columns) {
            const int left = x * settings->cell_width;
            const int top = y * settings->cell_height;
            const Rect tile = {left, top, MIN(columns * settings->cell_width, image->width - left),
                               MIN(rows * settings->cell_height, image->height - top)};
            done = tile.height <= 0 ||
                   (move_cursor(place.x + x, place.y + y, out) && sixel_encode(image, tile, out));
        }
    return done;
}

static bool send(Pictures *pictures, uint32_t k, const IndexedImage *image, Bytes *out)
{
    ShownPicture *const shown = &pictures->shown[k];
    if (pictures->settings.protocol == GLYPHS_SIXEL)
        return send_sixel(&pictures->settings, image, shown->place, out);
    shown->is_second = !shown->is_second;
    const uint32_t first = FIRST_KITTY_ID + 2 * k;
    return move_cursor(shown->place.x, shown->place.y, out) &&
           kitty_encode(image, first + shown->is_second, first + !shown->is_second, out);
}

static bool has_token(const Sketch *sketch, const SketchedPlot *plot)
{
    return plot->end > plot->first && sketch->shapes.items[plot->end - 1].kind == SHAPE_TOKEN;
}

bool pictures_update(Pictures *pictures, const Sketch *sketch, const PictureSettings *settings,
                     double now, Bytes *out)
{
    const Chosen chosen = choose_plots(sketch);
    bool done = true;
    pictures->settings = *settings;
    for (uint32_t k = 0; k < chosen.count && done; k++) {
        const SketchedPlot *const plot = chosen.plots[k];
        ShownPicture *const shown = &pictures->shown[k];
        const uint32_t digest = sketch_digest(sketch, plot);
        if (k >= pictures->count || digest != shown->digest)
            *shown =
                (ShownPicture){plot->place, digest, now, has_token(sketch, plot), shown->is_second};
        else if (!shown->is_moving)
            continue;
        const double time =
            shown->is_moving ? smaller((now - shown->changed_at) / TRAVEL_SECONDS, 1) : 1;
        IndexedImage image;
        shown->is_moving = time < 1;
        /* A token starts quickly, and slows down to its stop. */
        done = paint(pictures, sketch, plot, time * (2 - time), &image) &&
               send(pictures, k, &image, out);
    }
    pictures->count = chosen.count;
    return done;
}

bool pictures_are_moving(const Pictures *pictures)
{
    for (uint32_t k = 0; k < pictures->count; k++)
        if (pictures->shown[k].is_moving)
            return true;
    return false;
}

void pictures_free(Pictures *pictures)
{
    free(pictures->pixels.items);
    free(pictures->indices.items);
}
