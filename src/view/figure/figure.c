#include "view/figure/figure.h"

#include <stdlib.h>

#include "view/draw/chart_plot.h"
#include "view/figure/cairo_surface.h"
#include "view/figure/markers.h"
#include "view/figure/painter.h"
#include "view/figure/svg_surface.h"
#include "view/svg/svg.h"

enum { WIDTH = 720, MARGIN = 18, ROW = 20, EM = 14, ONE_PLOT = 390, EACH_OF_SEVERAL = 220 };

static bool open_file(Surface *surface, PictureFormat format, FILE *out, int width, int height)
{
    const Style style = {paper_theme(), EM, 1.3};
    if (format != PICTURE_SVG)
        return (format == PICTURE_PDF ? open_pdf : open_png)(surface, out, width, height, style);
    *surface = svg_surface_open(out, width, height, style);
    return true;
}

/* The next three functions return the y below what they paint. With no surface they only measure.
 */

static double paint_paragraph(const Surface *surface, double y, const char *text, Role role,
                              double scale)
{
    const int columns = (int)((WIDTH - 2 * MARGIN) / text_length("x", scale * EM));
    for (Slice rest = slice_of(text); rest.length > 0;) {
        const Slice line = take_line(&rest, columns);
        if (surface)
            surface->kind->text(surface, (Point){MARGIN, y + scale * ROW / 2},
                                phrase("%.*s", WHOLE(line)).text,
                                lettering_of(surface, role, scale, ANCHOR_START));
        y += scale * ROW;
    }
    return y;
}

static double paint_legend(const Surface *surface, double y, const Sketch *sketch)
{
    double x = MARGIN;
    for (size_t k = 0; k < sketch->legend.count; k++) {
        const LegendEntry entry = sketch->legend.items[k];
        Slice symbol = slice_of(sketch_text(sketch, entry.symbol));
        const char *const meaning = sketch_text(sketch, entry.meaning);
        const bool is_word = text_width(symbol.start) > 2;
        const double lead = is_word             ? text_length(symbol.start, EM) + 0.5 * EM
                            : symbol.length > 0 ? 1.7 * EM
                                                : 0;
        const double width = lead + text_length(meaning, EM);
        if (x > MARGIN && x + width > WIDTH) {
            x = MARGIN;
            y += ROW;
        }
        if (surface && is_word)
            surface->kind->text(surface, (Point){x, y + ROW / 2.0}, symbol.start,
                                lettering_of(surface, entry.role, 1, ANCHOR_START));
        else if (surface && symbol.length > 0)
            paint_marker(surface, (Point){x + 0.7 * EM, y + ROW / 2.0}, take_rune(&symbol),
                         entry.role);
        if (surface)
            surface->kind->text(surface, (Point){x + lead, y + ROW / 2.0}, meaning,
                                lettering_of(surface, ROLE_TEXT, 1, ANCHOR_START));
        x += width + EM;
    }
    return sketch->legend.count > 0 ? y + ROW : y;
}

static double paint_figure(const Surface *surface, const Sketch *sketch)
{
    double y =
        paint_paragraph(surface, MARGIN / 2.0, sketch->title.text, ROLE_STRONG, 1.15) + ROW / 4.0;
    for (size_t k = 0; k < sketch->plots.count; k++) {
        const SketchedPlot *const plot = &sketch->plots.items[k];
        const double height =
            plot->is_diagram ? (WIDTH - 2 * MARGIN) * share(plot->axes.y.high, plot->axes.x.high)
            : sketch->plots.count > 1 ? EACH_OF_SEVERAL
                                      : ONE_PLOT;
        y = paint_paragraph(surface, y, plot->heading.text, ROLE_TEXT, 1);
        if (surface)
            paint_plot(surface, sketch, plot,
                       (Framing){{MARGIN, y, WIDTH - MARGIN, y + height},
                                 .names_axes = true,
                                 .travel = 1});
        y += height + ROW / 2.0;
    }
    y = paint_legend(surface, y, sketch);
    for (size_t k = 0; k < sketch->captions.count; k++)
        y = paint_paragraph(surface, y, sketch_text(sketch, sketch->captions.items[k]), ROLE_TEXT,
                            0.93);
    return y + MARGIN / 2.0;
}

bool write_figure(const Sketch *sketch, PictureFormat format, FILE *out)
{
    Surface surface;
    if (sketch->has_failed ||
        !open_file(&surface, format, out, WIDTH, (int)paint_figure(NULL, sketch)))
        return false;
    paint_figure(&surface, sketch);
    return surface.kind->close(&surface);
}

bool write_chart_figure(const Chart *chart, PictureFormat format, FILE *out)
{
    Canvas canvas;
    Sketch sketch = {.title = chart->title};
    if (!canvas_create(&canvas, FIGURE_COLUMNS, FIGURE_ROWS))
        return false;
    sketch_attach(&sketch, &canvas);
    plot_chart(canvas, chart, chart_axes(chart));
    for (size_t k = 0; k < chart->lines.count; k++) {
        const Line *const line = &chart->lines.items[k];
        char symbol[RUNE_MAX_BYTES + 1] = "";
        rune_encode(line_marker(line), symbol);
        if (line->style != LINE_FIT)
            sketch_legend(&sketch, symbol, line_role(line), line->label);
    }
    for (size_t k = 0; k < chart->findings.count; k++)
        sketch_caption(&sketch, finding_text(&chart->findings.items[k]).text);
    const bool done = write_figure(&sketch, format, out);
    sketch_free(&sketch);
    free(canvas.cells);
    return done;
}

/* A little lower than the font's lines, so that the characters of a frame join up. */
enum { CELL_ACROSS = 10, CELL_DOWN = 19 };

static void paint_cell(const Surface *surface, Cell cell, Point corner)
{
    char text[2 * RUNE_MAX_BYTES + 1] = "";
    const size_t length = rune_encode(cell.rune, text);
    Lettering lettering = lettering_of(surface, cell.role, 16.6 / EM, ANCHOR_START);
    const Box box = {corner.x, corner.y, corner.x + CELL_ACROSS * rune_width(cell.rune),
                     corner.y + CELL_DOWN};
    if (cell.accent != 0)
        rune_encode(cell.accent, text + length);
    lettering.is_monospace = true;
    if (cell.role == ROLE_CURSOR || cell.rune == U'█') {
        surface->kind->box(surface, box, filled_with(lettering.colour));
        lettering.colour = surface->style.theme.paper;
    }
    if (cell.lower != ROLE_TEXT)
        surface->kind->box(surface,
                           (Box){box.left, box.top + CELL_DOWN / 2.0, box.right, box.bottom},
                           filled_with(surface->style.theme.inks[cell.lower]));
    if (cell.rune != U'█')
        surface->kind->text(surface, (Point){corner.x, corner.y + CELL_DOWN / 2.0}, text,
                            lettering);
}

bool write_cells_figure(Canvas canvas, PictureFormat format, FILE *out)
{
    Surface surface;
    if (format == PICTURE_SVG) {
        canvas_write_svg(canvas, out);
        return true;
    }
    if (!open_file(&surface, format, out, CELL_ACROSS * canvas.width + MARGIN,
                   CELL_DOWN * canvas.height + MARGIN))
        return false;
    for (int y = 0; y < canvas.height; y++)
        for (int x = 0; x < canvas.width; x++)
            if (cell_at(canvas, x, y)->rune != 0)
                paint_cell(&surface, *cell_at(canvas, x, y),
                           (Point){MARGIN / 2.0 + CELL_ACROSS * x, MARGIN / 2.0 + CELL_DOWN * y});
    return surface.kind->close(&surface);
}
