/* The functions of Cairo and Fontconfig that cavity uses.
 *
 * They are loaded when the first picture is wanted. If the program were linked against them, every
 * `cavity solve` would load some twenty libraries, and take nearly twice as long to start. */
#ifndef VIEW_FIGURE_CAIRO_LIBRARY_H
#define VIEW_FIGURE_CAIRO_LIBRARY_H

#include <cairo-pdf.h>
#include <cairo.h>
#include <fontconfig/fontconfig.h>

/* clang-format off */
#define CAIRO_FUNCTIONS(X) \
    X(image_surface_create) X(image_surface_create_for_data) X(pdf_surface_create_for_stream) \
    X(surface_write_to_png_stream) X(surface_finish) X(surface_status) X(surface_destroy) \
    X(create) X(get_target) X(status) X(destroy) X(save) X(restore) \
    X(translate) X(rotate) X(scale) X(new_path) X(move_to) X(line_to) X(arc) X(rectangle) \
    X(close_path) X(set_source_rgba) X(set_line_width) X(set_line_join) X(set_dash)  \
    X(paint) X(fill_preserve) X(stroke) \
    X(select_font_face) X(set_font_size) X(text_extents) X(show_text) X(set_font_options) \
    X(font_options_create) X(font_options_set_antialias) X(font_options_destroy)

#define FONTCONFIG_FUNCTIONS(X) \
    X(NameParse) X(ConfigSubstitute) X(DefaultSubstitute) X(FontMatch) X(PatternGetString) \
    X(PatternDestroy)
/* clang-format on */

#define AS_CAIRO_FIELD(name) __typeof__(cairo_##name) *(name);
#define AS_FONTCONFIG_FIELD(name) __typeof__(Fc##name) *(name);

/* `cairo.line_to` is cairo_line_to, and `fontconfig.FontMatch` is FcFontMatch. */
typedef struct {
    CAIRO_FUNCTIONS(AS_CAIRO_FIELD)
} CairoFunctions;

typedef struct {
    FONTCONFIG_FUNCTIONS(AS_FONTCONFIG_FIELD)
} FontconfigFunctions;

/* Valid once has_cairo has returned true. */
extern CairoFunctions cairo;
extern FontconfigFunctions fontconfig;

#endif
