#include "view/screen.h"

#include "view/bars.h"
#include "view/help.h"

enum { MIN_WIDTH = 40, MIN_HEIGHT = 12, GRID_WIDTH = 76, GRID_HEIGHT = 18, FIVE_PANEL_HEIGHT = 30 };

static const Panel *const panels[PANEL_COUNT] = {
    [PANEL_MEASURE] = &measure_panel,         [PANEL_BIAS] = &bias_panel,
    [PANEL_FROZEN] = &frozen_panel,           [PANEL_GRAPH] = &graph_panel,
    [PANEL_CONVERGENCE] = &convergence_panel,
};

/* A panel that is not shown has no width. */
typedef struct {
    Rect rects[PANEL_COUNT];
} Layout;

static Layout arrange(const Lab *lab, int width, int height)
{
    Layout layout = {0};
    if (lab->is_zoomed || width < GRID_WIDTH || height < GRID_HEIGHT) {
        layout.rects[lab->panel] = (Rect){0, 0, width, height};
        return layout;
    }
    const bool has_five = height >= FIVE_PANEL_HEIGHT;
    const int upper = has_five ? height * 43 / 100 : height / 2;
    const int lower = height - upper;
    const int plot_width = width * (lab->timeline.setup.count > 1 && width >= 130 ? 50 : 58) / 100;
    const int side_width = width * (width < 100 ? 33 : 36) / 100;
    const int frozen_height = has_five ? lower * 62 / 100 : lower;

    layout.rects[PANEL_MEASURE] = (Rect){0, 0, plot_width, upper};
    layout.rects[PANEL_BIAS] = (Rect){plot_width, 0, width - plot_width, upper};
    layout.rects[PANEL_GRAPH] = (Rect){side_width, upper, width - side_width, lower};
    /* Without room for all five, convergence takes panel 3's place while it is picked. */
    layout.rects[has_five || lab->panel != PANEL_CONVERGENCE ? PANEL_FROZEN : PANEL_CONVERGENCE] =
        (Rect){0, upper, side_width, frozen_height};
    if (has_five)
        layout.rects[PANEL_CONVERGENCE] =
            (Rect){0, upper + frozen_height, side_width, lower - frozen_height};
    return layout;
}

static void draw_border(Canvas canvas)
{
    const int right = canvas.width - 1;
    const int bottom = canvas.height - 1;
    for (int y = 0; y <= bottom; y++) {
        if (y == 0 || y == bottom)
            put_many(canvas, 0, y, right, U'─', ROLE_FAINT);
        put(canvas, 0, y, y == 0 ? U'┌' : y == bottom ? U'└' : U'│', ROLE_FAINT);
        put(canvas, right, y, y == 0 ? U'┐' : y == bottom ? U'┘' : U'│', ROLE_FAINT);
    }
}

static void draw_framed(PanelId id, Scene scene, Canvas canvas)
{
    const Lab *const lab = scene.lab;
    const Canvas top = canvas_part(canvas, (Rect){1, 0, canvas.width - 2, 1});
    const bool names_run = lab->timeline.setup.count > scene.count;
    const Phrase run = names_run ? phrase(" %s ", run_title(scene, 0).text) : (Phrase){0};
    const Phrase title =
        text_fitted(panels[id]->title(scene).text, top.width - 4 - text_width(run.text));
    draw_border(canvas);
    put_text(top, 0, 0, phrase(" %d %s ", id + 1, title.text).text,
             id == lab->panel ? ROLE_CURSOR : ROLE_STRONG);
    put_before(top, top.width, 0, run.text, run_role(scene, 0));

    const int padding = canvas.width >= 60 || id != PANEL_GRAPH ? (canvas.width >= 30 ? 2 : 1) : 1;
    const Pane pane = {
        canvas_part(canvas, (Rect){padding, 1, canvas.width - 2 * padding, canvas.height - 2}),
        canvas_part(canvas, (Rect){1, canvas.height - 1, canvas.width - 2, 1})};
    if (pane.inside.width > 0)
        panels[id]->draw(scene, pane);
}

/* Two runs share a frame, or have one each, or take turns, as the panel and the room allow. */
static void draw_panel(const Lab *lab, PanelId id, Canvas canvas, Rect rect)
{
    const Panel *const panel = panels[id];
    const uint32_t count = lab->timeline.setup.count;
    if (count == 1 || (panel->overlays && panel->overlays(lab, rect))) {
        draw_framed(id, (Scene){lab, 0, count}, canvas_part(canvas, rect));
        return;
    }
    const bool fits_across = rect.width >= 2 * panel->width;
    if (!fits_across && rect.height < 20) {
        draw_framed(id, (Scene){lab, MIN(lab->focus, count - 1), 1}, canvas_part(canvas, rect));
        return;
    }
    Rect first = rect;
    Rect second;
    if (fits_across) {
        first.width /= 2;
        second = (Rect){rect.x + first.width, rect.y, rect.width - first.width, rect.height};
    } else {
        first.height /= 2;
        second = (Rect){rect.x, rect.y + first.height, rect.width, rect.height - first.height};
    }
    draw_framed(id, (Scene){lab, 0, 1}, canvas_part(canvas, first));
    draw_framed(id, (Scene){lab, 1, 1}, canvas_part(canvas, second));
}

void draw_screen(const Lab *lab, Canvas canvas)
{
    const Scene scene = {lab, 0, lab->timeline.setup.count};
    canvas_clear(canvas);
    if (canvas.width < MIN_WIDTH || canvas.height < MIN_HEIGHT) {
        put_wrapped(canvas,
                    phrase("Too small: cavity needs %dx%d, and is best from 80x24. q quits.",
                           MIN_WIDTH, MIN_HEIGHT)
                        .text,
                    ROLE_TEXT);
        return;
    }
    if (lab->shows_help) {
        draw_help(canvas, lab->help_page);
        return;
    }
    const int story_height = scene.count > 1 && canvas.height >= 28 && canvas.width < 150 ? 4 : 2;
    const Canvas middle =
        canvas_part(canvas, (Rect){0, 1, canvas.width, canvas.height - 2 - story_height});
    const Layout layout = arrange(lab, middle.width, middle.height);
    for (PanelId id = 0; id < PANEL_COUNT; id++)
        if (layout.rects[id].width > 0)
            draw_panel(lab, id, middle, layout.rects[id]);
    draw_status(scene, canvas_part(canvas, (Rect){0, 0, canvas.width, 1}));
    draw_story(scene,
               canvas_part(canvas, (Rect){1, 1 + middle.height, canvas.width - 1, story_height}));
    draw_keys(scene, canvas_part(canvas, (Rect){1, canvas.height - 1, canvas.width - 2, 1}));
}
