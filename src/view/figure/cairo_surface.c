#include "view/figure/cairo_surface.h"

#ifdef HAVE_CAIRO

#include "view/figure/cairo_library.h"

#define POINTS_PER_PIXEL 0.75

enum { PNG_SCALE = 2 };

static void use_colour(cairo_t *context, Colour colour, double opacity)
{
    cairo.set_source_rgba(context, colour_channel(colour, 0) / 255.0,
                          colour_channel(colour, 1) / 255.0, colour_channel(colour, 2) / 255.0,
                          opacity);
}

/* Fills and strokes the present path. */
static void apply(cairo_t *context, Paint paint)
{
    if (paint.opacity > 0) {
        use_colour(context, paint.fill, paint.opacity);
        cairo.fill_preserve(context);
    }
    if (paint.width > 0) {
        use_colour(context, paint.line, 1);
        cairo.set_line_width(context, paint.width);
        cairo.set_dash(context, (const double[]){paint.dash, paint.gap}, paint.dash > 0 ? 2 : 0, 0);
        cairo.stroke(context);
    }
    cairo.new_path(context);
}

static void draw_path(const Surface *surface, const Point *points, size_t count, Paint paint)
{
    for (size_t k = 0; k < count; k++)
        cairo.line_to(surface->cairo, points[k].x, points[k].y);
    if (paint.opacity > 0)
        cairo.close_path(surface->cairo);
    apply(surface->cairo, paint);
}

static void draw_circle(const Surface *surface, Point centre, double radius, Paint paint)
{
    cairo.arc(surface->cairo, centre.x, centre.y, radius, 0, TURN);
    apply(surface->cairo, paint);
}

static void draw_box(const Surface *surface, Box box, Paint paint)
{
    cairo.rectangle(surface->cairo, box.left, box.top, box.right - box.left, box.bottom - box.top);
    apply(surface->cairo, paint);
}

/* The installed font that is most like `wanted` and has this character. */
static Quotation find_family(const char *wanted, Rune rune)
{
    FcPattern *const pattern =
        fontconfig.NameParse((const FcChar8 *)phrase("%s:charset=%x", wanted, rune).text);
    FcPattern *match = NULL;
    FcChar8 *name = NULL;
    if (pattern && fontconfig.ConfigSubstitute(NULL, pattern, FcMatchPattern)) {
        fontconfig.DefaultSubstitute(pattern);
        match = fontconfig.FontMatch(NULL, pattern, &(FcResult){FcResultMatch});
    }
    const bool is_found =
        match && fontconfig.PatternGetString(match, FC_FAMILY, 0, &name) == FcResultMatch;
    const Quotation family = quotation_of(slice_of(is_found ? (const char *)name : wanted));
    fontconfig.PatternDestroy(match);
    fontconfig.PatternDestroy(pattern);
    return family;
}

/* Cairo sets a text in a single font. So that a name in Chinese is not a row of boxes, the font is
 * chosen by the text's highest character. A search takes a millisecond, so the results are kept. */
static const char *family_for(const char *text, bool is_monospace)
{
    static struct {
        Rune rune;
        Quotation family;
    } kept[2][64];
    const char *const usual = is_monospace ? "monospace" : "sans";
    Rune highest = 0;
    for (Slice rest = slice_of(text); rest.length > 0;) {
        const Rune rune = take_rune(&rest);
        highest = MAX(highest, rune);
    }
    if (highest < 0x80)
        return usual;
    const size_t slot = highest % LENGTH(kept[0]);
    if (kept[is_monospace][slot].rune != highest) {
        kept[is_monospace][slot].rune = highest;
        kept[is_monospace][slot].family = find_family(usual, highest);
    }
    return kept[is_monospace][slot].family.text;
}

/* Cairo gives up the whole picture if a text has one of the code points that Unicode reserves as
 * noncharacters. */
static Phrase without_noncharacters(const char *text)
{
    Phrase clean = {0};
    for (Slice rest = slice_of(text); rest.length > 0;) {
        const Rune rune = take_rune(&rest);
        const bool is_reserved = (rune & 0xFFFE) == 0xFFFE || (rune >= 0xFDD0 && rune <= 0xFDEF);
        char bytes[RUNE_MAX_BYTES];
        phrase_add(&clean, "%.*s", (int)rune_encode(is_reserved ? RUNE_INVALID : rune, bytes),
                   bytes);
    }
    return clean;
}

static void draw_text(const Surface *surface, Point at, const char *any_text, Lettering lettering)
{
    const Phrase clean = without_noncharacters(any_text);
    const char *const text = clean.text;
    static const double before[] = {[ANCHOR_START] = 0, [ANCHOR_MIDDLE] = 0.5, [ANCHOR_END] = 1};
    cairo_t *const context = surface->cairo;
    cairo_text_extents_t extents;
    cairo.save(context);
    cairo.select_font_face(context, family_for(text, lettering.is_monospace),
                           CAIRO_FONT_SLANT_NORMAL,
                           lettering.is_bold ? CAIRO_FONT_WEIGHT_BOLD : CAIRO_FONT_WEIGHT_NORMAL);
    cairo.set_font_size(context, lettering.size);
    cairo.text_extents(context, text, &extents);
    cairo.translate(context, at.x, at.y);
    cairo.rotate(context, lettering.is_upright ? -TURN / 4 : 0);
    cairo.move_to(context, -before[lettering.anchor] * extents.x_advance,
                  BASELINE * lettering.size);
    use_colour(context, lettering.colour, 1);
    cairo.show_text(context, text);
    cairo.new_path(context);
    cairo.restore(context);
}

static bool close_plainly(const Surface *surface)
{
    cairo_surface_t *const target = cairo.get_target(surface->cairo);
    cairo.surface_finish(target);
    const bool is_whole = cairo.status(surface->cairo) == CAIRO_STATUS_SUCCESS &&
                          cairo.surface_status(target) == CAIRO_STATUS_SUCCESS;
    cairo.destroy(surface->cairo);
    return is_whole;
}

/* An error in writing is found and reported when the file is closed. */
static cairo_status_t write_bytes(void *file, const unsigned char *bytes, unsigned count)
{
    fwrite(bytes, 1, count, file);
    return CAIRO_STATUS_SUCCESS;
}

static bool close_png(const Surface *surface)
{
    const cairo_status_t status = cairo.surface_write_to_png_stream(
        cairo.get_target(surface->cairo), write_bytes, surface->out);
    return close_plainly(surface) && status == CAIRO_STATUS_SUCCESS;
}

static const SurfaceKind plain_kind = {draw_path, draw_circle, draw_box, draw_text, close_plainly};
static const SurfaceKind png_kind = {draw_path, draw_circle, draw_box, draw_text, close_png};

/* Takes over the target. Cairo's objects remember an error, so it is found on closing. */
static bool begin(Surface *surface, cairo_surface_t *target, double scale)
{
    cairo_t *const context = surface->cairo = cairo.create(target);
    cairo_font_options_t *const options = cairo.font_options_create();
    /* The other way to smooth text gives it coloured fringes, which a small palette cannot hold. */
    cairo.font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo.set_font_options(context, options);
    cairo.font_options_destroy(options);
    cairo.surface_destroy(target);
    cairo.scale(context, scale, scale);
    cairo.set_line_join(context, CAIRO_LINE_JOIN_BEVEL);
    use_colour(context, surface->style.theme.paper, 1);
    cairo.paint(context);
    return true;
}

bool open_pixels(Surface *surface, Pixels pixels, Style style)
{
    *surface = (Surface){&plain_kind, style, .out = NULL};
    return has_cairo() &&
           begin(surface,
                 cairo.image_surface_create_for_data(
                     (unsigned char *)pixels.colours, CAIRO_FORMAT_RGB24, pixels.width,
                     pixels.height, pixels.width * (int)sizeof(Colour)),
                 1);
}

bool open_png(Surface *surface, FILE *out, int width, int height, Style style)
{
    *surface = (Surface){&png_kind, style, .out = out};
    return has_cairo() && begin(surface,
                                cairo.image_surface_create(CAIRO_FORMAT_RGB24, PNG_SCALE * width,
                                                           PNG_SCALE * height),
                                PNG_SCALE);
}

bool open_pdf(Surface *surface, FILE *out, int width, int height, Style style)
{
    *surface = (Surface){&plain_kind, style, .out = out};
    return has_cairo() &&
           begin(surface,
                 cairo.pdf_surface_create_for_stream(write_bytes, out, POINTS_PER_PIXEL * width,
                                                     POINTS_PER_PIXEL * height),
                 POINTS_PER_PIXEL);
}

#else

bool open_pixels(Surface *surface, Pixels pixels, Style style)
{
    (void)surface, (void)pixels, (void)style;
    return false;
}

bool open_png(Surface *surface, FILE *out, int width, int height, Style style)
{
    (void)surface, (void)out, (void)width, (void)height, (void)style;
    return false;
}

bool open_pdf(Surface *surface, FILE *out, int width, int height, Style style)
{
    return open_png(surface, out, width, height, style);
}

#endif
