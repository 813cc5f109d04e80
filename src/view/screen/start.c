#include "view/screen/start.h"

#include "lab/commands/menu.h"

enum { FULL_WIDTH = 112 };

static void draw_entry(const Menu *menu, MenuColumn column, uint32_t row, Canvas canvas)
{
    MenuEntry entry;
    menu_entry(menu, column, row, &entry);
    const bool has_cursor = column == menu->column && row == menu->row;
    const int margin = column == MENU_LESSONS ? 3 : column == MENU_DEMOS ? 2 : 0;
    if (margin > 0)
        put_before(canvas, margin - 1, 0,
                   (column == MENU_LESSONS ? phrase("%u", row + 1) : phrase("%c", entry.key)).text,
                   entry.key ? ROLE_ACCENT : ROLE_FAINT);
    const int end =
        put_text(canvas, margin, 0, entry.title.text, has_cursor ? ROLE_CURSOR : ROLE_TEXT);
    if (column == MENU_LESSONS && row < 32 && menu->begun >> row & 1)
        put(canvas, end + 1, 0, menu->finished >> row & 1 ? U'✓' : U'…', ROLE_GOOD);
}

static void draw_column(const Menu *menu, MenuColumn column, Canvas canvas)
{
    static const char *const headings[] = {"Lessons", "Demos", "Instances"};
    const int count = (int)menu_length(menu, column);
    const int rows = MAX(canvas.height - 1, 1);
    const int first =
        column == menu->column ? CLAMP((int)menu->row - rows + 2, 0, MAX(count - rows, 0)) : 0;
    put_text(canvas, 0, 0, headings[column], ROLE_STRONG);
    for (int k = first; k < MIN(first + rows, count); k++) {
        const bool is_apart = column == MENU_DEMOS && k >= (int)demo_count() && rows >= count + 2;
        const Canvas row = canvas_rows(canvas, 1 + k - first + 2 * is_apart, 1);
        if (is_apart)
            put_text(canvas, 0, (int)demo_count() + 2, "Your own", ROLE_STRONG);
        if (k + 1 == first + rows && k + 1 < count)
            put_text(row, 0, 0, phrase("↓ %d more", count - k).text, ROLE_FAINT);
        else
            draw_entry(menu, column, (uint32_t)k, row);
    }
}

/* On a narrow screen, only the cursor's column. */
void draw_start(const Lab *lab, Canvas canvas)
{
    static const int edges[] = {0, 54, 81, 100}; /* in hundredths */
    const Menu *const menu = &lab->display.menu;
    const int width = MIN(canvas.width - 2, FULL_WIDTH);
    const int top = canvas.height >= 18;
    put_text(canvas, put_text(canvas, 1, top, "cavity", ROLE_ACCENT) + 2, top,
             "how message passing solves hard random problems, step by step", ROLE_TEXT);
    for (MenuColumn column = 0; column < MENU_COLUMNS; column++) {
        const int x = width * edges[column] / 100;
        const Rect own = {1 + x, top + 2, width * edges[column + 1] / 100 - x - 1,
                          canvas.height - top - 3};
        if (width >= 74 || column == menu->column)
            draw_column(
                menu, column,
                canvas_part(canvas, width >= 74 ? own : (Rect){1, own.y, width, own.height}));
    }
}
