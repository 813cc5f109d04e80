#include "view/export/paint.h"

#include <stdlib.h>

#include "view/draw/glyphs.h"
#include "view/draw/sketch.h"
#include "view/export/cast.h"
#include "view/export/html.h"
#include "view/figure/figure.h"
#include "view/screen/layout.h"
#include "view/screen/screen.h"

static void sketch_scene(PanelId id, Scene scene, Canvas canvas)
{
    Sketch *const sketch = canvas.sketch;
    const size_t first = sketch->plots.count;
    canvas_clear(canvas);
    panel_of(id)->draw(scene,
                       (Pane){canvas_rows(canvas, 1, canvas.height), canvas_rows(canvas, 0, 1)});
    if (scene.first == 0)
        sketch->title = phrase("%s: %s", panel_title(panel_of(id), scene).text,
                               problem_summary(scene.lab->problem).text);
    if (scene.count < scene.lab->timeline.setup.count && sketch->plots.count > first)
        sketch_heading(sketch, run_title(scene, 0).text);
}

/* The sketch has no plot if the panel is a table or a map. */
static bool sketch_panel(const Lab *source, Sketch *sketch)
{
    const Lab lab = lab_for_export(source);
    const PanelId id = lab.display.panel;
    const Scene both = {&lab, 0, lab.timeline.setup.count};
    const bool overlays = both.count == 1 ||
                          (panel_of(id)->overlays &&
                           panel_of(id)->overlays(&lab, (Rect){0, 0, FIGURE_COLUMNS, FIGURE_ROWS}));
    Canvas canvas;
    if (!canvas_create(&canvas, FIGURE_COLUMNS, FIGURE_ROWS))
        return false;
    sketch_attach(sketch, &canvas);

    for (uint32_t k = 0; k < (overlays ? 1 : both.count); k++)
        sketch_scene(id, overlays ? both : (Scene){&lab, k, 1}, canvas);
    /* In a diagram, colours stand for values or branches, so a single run is named in the title. */
    if (sketch->plots.count > 0 && !sketch->plots.items[0].is_diagram)
        for (uint32_t k = 0; k < both.count; k++)
            sketch_legend(sketch, "■", run_role(both, k), run_title(both, k).text);
    else if (both.count == 1)
        phrase_add(&sketch->title, ", %s", run_title(both, 0).text);
    free(canvas.cells);
    return !sketch->has_failed;
}

static bool paint_cells(const Lab *lab, Picture picture, FILE *out)
{
    const Display *const display = &lab->display;
    const Rect own = arrange(lab, display->width, display->height - 4).rects[display->panel];
    const Rect size =
        picture.is_one_panel && own.width > 0 ? own : (Rect){0, 0, display->width, display->height};
    Canvas canvas;
    if (!canvas_create(&canvas, size.width, size.height))
        return false;
    canvas.is_coarse = has_coarse_curves(display);
    const Lab bare = lab_for_export(lab);
    if (picture.is_one_panel)
        draw_panel(&bare, display->panel, canvas);
    else
        draw_screen(lab, canvas);
    canvas_restrict(canvas, display->glyphs);
    if (picture.format == PICTURE_TEXT)
        canvas_print(canvas, out);
    const bool done =
        picture.format == PICTURE_TEXT || write_cells_figure(canvas, picture.format, out);
    free(canvas.cells);
    return done;
}

static bool paint_figure(const Lab *lab, Picture picture, FILE *out)
{
    Sketch sketch = {0};
    if (lab->display.panel == PANEL_CHART && experiment_chart(&lab->experiment)->y_name)
        return write_chart_figure(experiment_chart(&lab->experiment), picture.format, out);
    const bool done = sketch_panel(lab, &sketch) &&
                      (sketch.plots.count > 0 ? write_figure(&sketch, picture.format, out)
                                              : paint_cells(lab, picture, out));
    sketch_free(&sketch);
    return done;
}

bool paint_screen(const Lab *lab, Picture picture, FILE *out)
{
    const FilmPlan plan = film_of_run(lab, picture.is_one_panel);
    switch (picture.format) {
    case PICTURE_HTML: return write_run_page(lab, plan, out);
    case PICTURE_CAST: return write_cast(lab, plan, out);
    case PICTURE_SVG:
    case PICTURE_PNG:
    case PICTURE_PDF: return (picture.is_one_panel ? paint_figure : paint_cells)(lab, picture, out);
    case PICTURE_TEXT: break;
    }
    return paint_cells(lab, picture, out);
}
