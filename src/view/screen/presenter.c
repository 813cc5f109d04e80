#include "view/screen/presenter.h"

#include "view/diagrams/graph_layout.h"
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

/* A word, or a whole bracket if that fits on one line. */
static Slice take_term(Slice *rest, int columns)
{
    Slice ahead = *rest;
    const Slice word = take_word(rest);
    Slice term = take_word(&ahead);
    for (Slice last = term;
         slice_starts_with(word, "(") && last.length > 0 && !slice_contains(last, ")");) {
        last = take_word(&ahead);
        term.length = (size_t)(ahead.start - term.start);
    }
    if (large_width(term) > columns)
        return word;
    *rest = ahead;
    return term;
}

/* Sets the text in large type, wrapped. Returns the rows taken, or 0 if it does not fit. With a
 * canvas that has no cells it only measures. */
static int put_large_text(Canvas canvas, Slice text, int scale)
{
    const int line = scale * (LARGE_ROWS + 1);
    const Canvas target = canvas.cells ? canvas : (Canvas){0};
    int x = 0;
    int y = 0;
    for (Slice word; (word = take_term(&text, canvas.width / scale)).length > 0;) {
        const int width = scale * large_width(word);
        if (x > 0 && x + width > canvas.width) {
            x = 0;
            y += line;
        }
        if (width == 0 || width > canvas.width || y + line > canvas.height)
            return 0;
        x = put_large(target, x, y, scale, word, series_role(HUE_BLUE)) + 2 * scale;
    }
    return y + line;
}

/* The equation that a caption starts with, up to any remark after a comma: "η = ∏ m" of "η = ∏ m,
 * over the other variables". Empty if the caption is a sentence. */
static Slice equation_in(Slice caption)
{
    int depth = 0;
    size_t length = 0;
    for (; length < caption.length && !(caption.start[length] == ',' && depth == 0); length++)
        depth += (caption.start[length] == '(') - (caption.start[length] == ')');
    const Slice equation = slice_trim((Slice){caption.start, length});
    return slice_contains(equation, " = ") && equation.start[equation.length - 1] != '.'
               ? equation
               : (Slice){0};
}

/* At twice the size if it then fits on one line, and otherwise on up to three. Returns the rows of
 * the screen that it takes. */
static int draw_equation(const Player *player, Canvas canvas)
{
    const Slice equation =
        player->state == PAGE_SHOWN ? equation_in(bytes_text(&player->caption)) : (Slice){0};
    const Canvas measure = {.width = canvas.width, .height = canvas.height};
    for (int scale = 2; scale > 0 && equation.length > 0; scale--) {
        const int rows = put_large_text(measure, equation, scale);
        if (rows > 0 && rows <= 3 * (LARGE_ROWS + 1))
            return put_large_text(canvas, equation, scale);
    }
    return 0;
}

/* The page's equation is set large, in rows that the panels can spare. If there are no numbers to
 * show, spare rows go to the page's text too. */
static void draw_lesson(const Lab *lab, bool has_numbers, Canvas *rest)
{
    const bool is_all_text = player_is_text_only(&lab->player);
    const int brief = lesson_text_rows(lab, rest->width - 2, false);
    const int whole = lesson_text_rows(lab, rest->width - 2, true);
    draw_lesson_heading(lab, with_margins(take_rows(rest, 1)));
    const Canvas below = canvas_rows(*rest, brief + (has_numbers ? LARGE_ROWS : 0), rest->height);
    const int spare = is_all_text ? below.height : spare_rows(lab, below);
    const int room = is_all_text
                         ? spare - (whole - brief)
                         : MAX(spare, MIN(below.height - FEWEST_PANEL_ROWS, below.height / 3));
    const int equation = draw_equation(&lab->player, with_margins(canvas_rows(*rest, 0, room)));
    const bool has_prose = is_all_text || (!has_numbers && spare - equation > whole - brief);
    const int text = has_prose ? whole : brief;
    take_rows(rest, equation + (is_all_text ? MAX(room - equation, 0) / 3 : 0));
    draw_lesson_text(
        lab,
        with_margins(
            take_rows(rest, MIN(text, rest->height - (is_all_text ? 0 : FEWEST_TABLE_ROWS / 2)))),
        has_prose);
}

/* Tables cannot grow, so the rows that they leave empty go to the factor graph. */
static void draw_panels_and_graph(const Lab *lab, Canvas rest)
{
    const bool lacks_graph = graph_can_be_drawn(lab->problem) && !lab->display.is_zoomed &&
                             !player_is_text_only(&lab->player) &&
                             arrange(lab, rest.width, rest.height).rects[PANEL_GRAPH].width == 0;
    const int spare = lacks_graph ? spare_rows(lab, rest) : 0;
    draw_panels(lab, take_rows(&rest, rest.height - (spare >= FEWEST_PANEL_ROWS ? spare : 0)));
    if (rest.height > 0)
        draw_panel(lab, PANEL_GRAPH, rest);
}

/* Panels that hold little shrink to that, and the numbers grow. */
static void draw_numbers_and_panels(const Lab *lab, const KeyNumbers *numbers, Canvas rest)
{
    const int spare = numbers->count > 0 ? spare_rows(lab, rest) : 0;
    const bool fit_doubled =
        draw_numbers(numbers, 2, (Canvas){.width = rest.width - 2}) == numbers->count;
    const int scale = fit_doubled && (spare > 2 * LARGE_ROWS || rest.height >= 40) ? 2 : 1;
    if (numbers->count > 0 &&
        (spare >= LARGE_ROWS || rest.height >= FEWEST_PANEL_ROWS + LARGE_ROWS))
        draw_numbers(numbers, scale,
                     with_margins(take_rows(&rest, scale * LARGE_ROWS + (rest.height > 24))));
    draw_panels_and_graph(lab, rest);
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
        draw_banners(lab, &rest);
    }
    draw_numbers_and_panels(lab, &numbers, rest);
    draw_story(scene, with_margins(take_rows(&canvas, story)));
}
