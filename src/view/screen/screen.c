#include "view/screen/screen.h"

#include <stdlib.h>

#include "view/draw/glyphs.h"
#include "view/draw/svg.h"
#include "view/screen/bars.h"
#include "view/screen/help.h"
#include "view/screen/layout.h"
#include "view/screen/lesson_page.h"
#include "view/screen/start.h"

enum { MIN_WIDTH = 40, MIN_HEIGHT = 12 };

static Canvas rows_of(Canvas canvas, int first, int count, int margin)
{
    return canvas_part(canvas,
                       (Rect){margin, first, canvas.width - 2 * margin + (margin > 0), count});
}

/* Returns the rows that it takes. */
static int draw_warning(const Lab *lab, Canvas rows)
{
    const Phrase *const warning = &version_of(&lab->versions, lab->problem)->warning;
    return warning->length > 0 && lab->display.panel != PANEL_CHART
               ? put_wrapped(rows, phrase("Warning: %s.", warning->text).text, ROLE_BAD)
               : 0;
}

static void draw_lab(const Lab *lab, Canvas canvas)
{
    const Scene scene = {lab, 0, lab->timeline.setup.count};
    const bool is_in_lesson = player_is_showing(&lab->player);
    const bool needs_keys =
        !lab->display.is_presenting || lab->prompt.is_open || lab->question.text.length > 0;
    const int story = is_in_lesson ? lesson_story_rows(lab, canvas.height)
                      : scene.count > 1 && canvas.height >= 28 && canvas.width < 150 ? 4
                                                                                     : 2;
    const int bottom = canvas.height - needs_keys - story;
    int top = 1;
    if (is_in_lesson)
        top = draw_lesson_page(lab, rows_of(canvas, 0, bottom, 0));
    else
        draw_status(scene, rows_of(canvas, 0, 1, 0));
    top += is_in_lesson ? 0 : draw_warning(lab, rows_of(canvas, top, 2, 1));
    if (!lab->display.is_chosen || lab->display.chosen_count > 0)
        draw_panels(lab, rows_of(canvas, top, bottom - top, 0));
    draw_story(scene, rows_of(canvas, bottom, story, 1));
    if (needs_keys)
        draw_keys(lab, rows_of(canvas, canvas.height - 1, 1, 1));
}

void draw_screen(const Lab *lab, Canvas canvas)
{
    canvas_clear(canvas);
    if (canvas.width < MIN_WIDTH || canvas.height < MIN_HEIGHT) {
        put_wrapped(
            canvas,
            lab->question.text.length > 0
                ? phrase("%s (y/n)", lab->question.text.text).text
                : phrase("Too small: %dx%d. cavity needs %dx%d, and is best from 80x24. q quits.",
                         canvas.width, canvas.height, MIN_WIDTH, MIN_HEIGHT)
                      .text,
            ROLE_TEXT);
    } else if (lab->display.overlay != OVERLAY_NONE) {
        draw_overlay(lab, canvas);
    } else if (lab->display.menu.is_open) {
        draw_start(lab, rows_of(canvas, 0, canvas.height - 3, 0));
        draw_story((Scene){lab, 0, 1}, rows_of(canvas, canvas.height - 3, 2, 1));
        draw_keys(lab, rows_of(canvas, canvas.height - 1, 1, 1));
    } else {
        draw_lab(lab, canvas);
    }
    canvas_restrict(canvas, lab->display.glyphs);
}

bool paint_screen(const Lab *lab, Picture picture, FILE *out)
{
    const Display *const display = &lab->display;
    if (picture.is_one_panel && picture.is_svg && display->panel == PANEL_CHART &&
        experiment_chart(&lab->experiment)->y_name) {
        chart_write_svg(experiment_chart(&lab->experiment), out);
        return true;
    }
    const Rect own = arrange(lab, display->width, display->height - 4).rects[display->panel];
    const Rect size =
        picture.is_one_panel && own.width > 0 ? own : (Rect){0, 0, display->width, display->height};
    Canvas canvas;
    if (!canvas_create(&canvas, size.width, size.height))
        return false;
    if (picture.is_one_panel)
        draw_panel(lab, display->panel, canvas);
    else
        draw_screen(lab, canvas);
    canvas_restrict(canvas, display->glyphs);
    (picture.is_svg ? canvas_write_svg : canvas_print)(canvas, out);
    free(canvas.cells);
    return true;
}
