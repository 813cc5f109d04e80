#include "view/screen/screen.h"

#include "view/draw/glyphs.h"
#include "view/screen/bars.h"
#include "view/screen/help.h"
#include "view/screen/layout.h"
#include "view/screen/lesson_page.h"
#include "view/screen/presenter.h"
#include "view/screen/start.h"

enum { MIN_WIDTH = 40, MIN_HEIGHT = 12 };

static Canvas indented(Canvas canvas)
{
    return canvas_part(canvas, (Rect){1, 0, canvas.width - 1, canvas.height});
}

static void draw_lab(const Lab *lab, Canvas canvas)
{
    const Scene scene = {lab, 0, lab->timeline.setup.count};
    const bool is_in_lesson = player_is_showing(&lab->player);
    const int story = is_in_lesson ? lesson_story_rows(lab, canvas.height)
                      : scene.count > 1 && canvas.height >= 28 && canvas.width < 150 ? 4
                                                                                     : 2;
    const int bottom = canvas.height - 1 - story;
    int top = 0;
    if (is_in_lesson) {
        top = draw_lesson_page(lab, canvas_rows(canvas, 0, bottom));
    } else {
        draw_status(scene, canvas_rows(canvas, 0, 1));
        top = 1 + draw_warning(lab, canvas_rows(indented(canvas), 1, 2));
    }
    draw_panels(lab, canvas_rows(canvas, top, bottom - top));
    draw_story(scene, canvas_rows(indented(canvas), bottom, story));
    draw_keys(lab, canvas_rows(indented(canvas), canvas.height - 1, 1));
}

void draw_screen(const Lab *lab, Canvas canvas)
{
    canvas.is_coarse = has_coarse_curves(&lab->display);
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
        draw_start(lab, canvas_rows(canvas, 0, canvas.height - 3));
        draw_story((Scene){lab, 0, 1}, canvas_rows(indented(canvas), canvas.height - 3, 2));
        draw_keys(lab, canvas_rows(indented(canvas), canvas.height - 1, 1));
    } else if (lab->display.is_presenting) {
        draw_presentation(lab, canvas);
    } else {
        draw_lab(lab, canvas);
    }
    canvas_restrict(canvas, lab->display.glyphs);
}
