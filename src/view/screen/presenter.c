#include "view/screen/presenter.h"

#include "view/draw/large_type.h"
#include "view/screen/bars.h"
#include "view/screen/layout.h"
#include "view/screen/lesson_page.h"

enum { FEWEST_PANEL_ROWS = 11, GAP = 3 };

static Canvas with_margins(Canvas canvas)
{
    return canvas_part(canvas, (Rect){1, 0, canvas.width - 2, canvas.height});
}

static KeyNumbers key_numbers(const Lab *lab)
{
    const Layout layout = arrange(lab, lab->display.width, lab->display.height);
    KeyNumbers numbers = {0};
    for (PanelId id = 0; id < PANEL_COUNT && !player_is_asking(&lab->player); id++)
        if (layout.rects[id].width > 0 && panel_of(id)->key_numbers)
            panel_of(id)->key_numbers((Scene){lab, 0, lab->timeline.setup.count}, &numbers);
    return numbers;
}

/* Each number has a column of its own, so that it stands still while its neighbours change. Returns
 * how many numbers fit. */
static uint32_t draw_numbers(const KeyNumbers *numbers, int scale, Canvas rows)
{
    const int column =
        rows.width / (int)CLAMP(numbers->count, 2, (uint32_t)MAX(rows.width / 26, 2));
    const int foot = scale * LARGE_ROWS - 1;
    int x = 0;
    for (uint32_t k = 0; k < numbers->count; k++) {
        const Role role = numbers->all[k].role;
        const bool is_percentage = slice_contains(slice_of(numbers->all[k].value.text), "%");
        const Slice digits = {numbers->all[k].value.text,
                              numbers->all[k].value.length - is_percentage};
        const int label =
            MAX(text_width(numbers->all[k].owner.text), text_width(numbers->all[k].name.text));
        x = MAX(x, (int)k * column) + label;
        if (x + scale * large_width(digits) > rows.width)
            return k;
        put_before(rows, x, foot - 1, numbers->all[k].owner.text, role);
        put_before(rows, x, foot, numbers->all[k].name.text, ROLE_STRONG);
        x = put_large(rows, x + 1, 0, scale, digits, role);
        x = put_text(rows, x, foot, is_percentage ? "%" : "", role) + GAP;
    }
    return numbers->count;
}

/* Draws the title in large capitals, wrapped. Returns the rows taken, or 0 if it does not fit. */
static int put_title(Canvas canvas, Slice title)
{
    int x = 0;
    int y = 0;
    for (Slice word; (word = take_word(&title)).length > 0;) {
        if (x > 0 && x + large_width(word) > canvas.width) {
            x = 0;
            y += LARGE_ROWS;
        }
        if (large_width(word) == 0 || large_width(word) > canvas.width ||
            y + LARGE_ROWS > canvas.height) {
            canvas_clear(canvas);
            return 0;
        }
        x = put_large(canvas, x, y, 1, word, series_role(HUE_BLUE)) + GAP;
    }
    return y + LARGE_ROWS;
}

/* Rows that the panels do not need go to a large title. If there are no numbers to show, they go to
 * the page's text too, and the panels shrink to what they hold. */
static void draw_lesson(const Lab *lab, bool has_numbers, Canvas *rest)
{
    const bool is_all_text = player_is_text_only(&lab->player);
    const int brief = lesson_text_rows(lab, rest->width - 2, false);
    const int whole = lesson_text_rows(lab, rest->width - 2, true);
    const Canvas heading = with_margins(take_rows(rest, 1));
    const Canvas below = canvas_part(
        *rest, (Rect){0, brief + (has_numbers ? LARGE_ROWS : 0), rest->width, rest->height});
    int spare = is_all_text ? below.height : spare_rows(lab, below);
    const bool has_prose = is_all_text || (!has_numbers && spare > whole - brief + LARGE_ROWS);
    spare -= has_prose ? whole - brief : 0;
    const int title =
        put_title(with_margins(canvas_part(*rest, (Rect){0, 0, rest->width, spare - 1})),
                  player_page(&lab->player)->title);
    const int gap = has_prose ? MAX(spare - title, 0) / 3 : 0;
    const int text = has_prose ? whole : brief;
    draw_lesson_heading(lab, heading, title > 0 ? ROLE_FAINT : ROLE_ACCENT);
    take_rows(rest, title + MAX(gap, title > 0));
    draw_lesson_text(
        lab,
        with_margins(
            take_rows(rest, MIN(text, rest->height - (is_all_text ? 0 : FEWEST_TABLE_ROWS / 2)))),
        has_prose);
    take_rows(rest, gap);
    rest->height -= MIN(gap, rest->height);
}

/* Panels that hold little shrink to that, and the numbers grow. */
static void draw_numbers_and_panels(const Lab *lab, const KeyNumbers *numbers, Canvas rest)
{
    const int spare = numbers->count > 0 ? spare_rows(lab, rest) : 0;
    const bool fit_doubled =
        draw_numbers(numbers, 2, (Canvas){.width = rest.width - 2}) == numbers->count;
    const int scale = fit_doubled && (spare > 2 * LARGE_ROWS || rest.height >= 40) ? 2 : 1;
    const int gap = MAX(spare - scale * LARGE_ROWS, 0) / 3;
    if (numbers->count > 0 &&
        (spare >= LARGE_ROWS || rest.height >= FEWEST_PANEL_ROWS + LARGE_ROWS)) {
        take_rows(&rest, gap);
        draw_numbers(
            numbers, scale,
            with_margins(take_rows(&rest, scale * LARGE_ROWS + MAX(gap, rest.height > 24))));
        rest.height -= gap;
    }
    draw_panels(lab, rest);
}

void draw_presentation(const Lab *lab, Canvas canvas)
{
    const Scene scene = {lab, 0, lab->timeline.setup.count};
    const bool is_in_lesson = player_is_showing(&lab->player);
    const bool is_typing = lab->prompt.is_open || lab->question.text.length > 0;
    const int story = is_typing || lab->message.length > 0
                          ? 2
                          : !(is_in_lesson && player_is_text_only(&lab->player));
    const KeyNumbers numbers = key_numbers(lab);
    Canvas rest = take_rows(&canvas, canvas.height - story - is_typing);
    if (is_in_lesson) {
        draw_lesson(lab, numbers.count > 0, &rest);
    } else {
        draw_status(scene, take_rows(&rest, 1));
        take_rows(&rest, draw_warning(lab, with_margins(canvas_rows(rest, 0, 2))));
    }
    draw_numbers_and_panels(lab, &numbers, rest);
    draw_story(scene, with_margins(take_rows(&canvas, story)));
    if (is_typing)
        draw_keys(lab, with_margins(canvas));
}
