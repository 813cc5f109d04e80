#include "view/screen/screen.h"

#include "view/draw/glyphs.h"
#include "view/screen/bars.h"
#include "view/screen/glossary_page.h"
#include "view/screen/help.h"
#include "view/screen/layout.h"
#include "view/screen/lesson_page.h"
#include "view/screen/presenter.h"
#include "view/screen/start.h"
#include "view/screen/suggestion_box.h"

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
    Canvas rest = take_rows(&canvas, canvas.height - 1 - story);
    if (is_in_lesson) {
        take_rows(&rest, draw_lesson_page(lab, rest));
    } else {
        draw_status(scene, take_rows(&rest, 1));
        draw_banners(lab, &rest);
    }
    draw_panels(lab, rest);
    draw_story(scene, canvas_rows(indented(canvas), 0, story));
}

static void draw_start_screen(const Lab *lab, Canvas canvas)
{
    const Canvas column = start_column(canvas);
    draw_start(lab, canvas_rows(column, 0, canvas.height - 1));
    draw_unsaved(lab, canvas_rows(canvas, 0, 1));
    draw_story((Scene){lab, 0, 1}, canvas_rows(indented(canvas), canvas.height - 3, 2));
}

/* All but the bottom line and the palette. */
static void draw_body(const Lab *lab, Canvas canvas)
{
    const Canvas page = canvas_rows(indented(canvas), 0, canvas.height - 1);
    if (lab->prompt.is_open || lab->question.text.length > 0)
        canvas.probe = NULL; /* it cannot be clicked meanwhile */
    if (lab->display.overlay == OVERLAY_HELP)
        draw_help(lab, page);
    else if (lab->display.overlay == OVERLAY_GLOSSARY)
        draw_glossary(lab, page);
    else if (lab->display.menu.is_open)
        draw_start_screen(lab, canvas);
    else if (lab->display.is_presenting)
        draw_presentation(lab, canvas);
    else
        draw_lab(lab, canvas);
}

static void draw_plea(const Lab *lab, Canvas canvas)
{
    put_wrapped(
        canvas,
        lab->question.text.length > 0
            ? phrase("%s (y/n)", lab->question.text.text).text
            : phrase("Too small: %dx%d. cavity needs %dx%d, and is best from 80x24. q quits.",
                     canvas.width, canvas.height, MIN_WIDTH, MIN_HEIGHT)
                  .text,
        ROLE_TEXT);
}

/* An audience is shown no keys, unless the presenter is choosing or typing something. */
static bool has_bottom_line(const Lab *lab)
{
    return !lab->display.is_presenting || lab->prompt.is_open || lab->question.text.length > 0 ||
           lab->display.menu.is_open || lab->display.overlay != OVERLAY_NONE;
}

void draw_screen(const Lab *lab, Canvas canvas)
{
    canvas.is_coarse = has_coarse_curves(&lab->display);
    canvas_clear(canvas);
    if (canvas.width < MIN_WIDTH || canvas.height < MIN_HEIGHT) {
        draw_plea(lab, canvas);
    } else {
        draw_body(lab, canvas);
        draw_suggestions(lab, canvas_rows(canvas, 0, canvas.height - 1));
        if (has_bottom_line(lab))
            draw_keys(lab, canvas_rows(indented(canvas), canvas.height - 1, 1));
    }
    canvas_restrict(canvas, lab->display.glyphs);
}
