#include "view/screen/glossary_page.h"

#include <stdlib.h>

#include "view/screen/layout.h"

enum { IN_PICKED = 2, IN_SIGHT = 3, SOUGHT = 9 }; /* ranks */
enum { TERM_COLUMNS = 15, WIDEST_LINE = 110 };

typedef struct {
    const Term *terms[MOST_TERMS];
    int count;
} TermOrder;

static bool has_letter(Canvas canvas, int x, int y)
{
    const Cell *const cell = cell_at(canvas, x, y);
    const Rune lower = cell ? cell->rune | 0x20 : 0;
    return lower >= 'a' && lower <= 'z';
}

/* Does the word start at (x, y), and not as a part of a longer word? */
static bool stands_at(Canvas canvas, int x, int y, Slice word)
{
    int end = x;
    while (word.length > 0)
        if (!cell_at(canvas, end, y) || cell_at(canvas, end++, y)->rune != take_rune(&word))
            return false;
    return !has_letter(canvas, x - 1, y) && !has_letter(canvas, end, y);
}

/* Is any of the term's words or symbols on the canvas? */
static bool is_in_sight(Canvas canvas, const Term *term)
{
    Slice rest = slice_of(term->term);
    for (Slice word; (word = take_word(&rest)).length > 0;)
        for (int k = 0; k < canvas.width * canvas.height; k++)
            if (stands_at(canvas, k % canvas.width, k / canvas.width, word))
                return true;
    return false;
}

/* Terms of higher rank are listed first. glossary[0] explains the top line, which a lesson does not
 * show. */
static int rank_of_term(const Lab *lab, Canvas panels, const Term *term)
{
    if (term == lab->display.sought_term)
        return SOUGHT;
    if (term == glossary)
        return player_is_showing(&lab->player) ? 0 : IN_SIGHT + IN_PICKED;
    int rank = 0;
    for (PanelId id = 0; id < PANEL_COUNT; id++)
        if (display_shows(&lab->display, id) &&
            choice_find(panel_terms(id), slice_of(term->term), &(unsigned){0}))
            rank = MAX(rank, id == lab->display.panel ? IN_PICKED : 1);
    return rank > 0 && is_in_sight(panels, term) ? rank + IN_SIGHT : rank;
}

/* For a screen of this size. */
static TermOrder order_terms(const Lab *lab, int width, int height)
{
    TermOrder order = {0};
    int ranks[MOST_TERMS];
    Canvas panels = {0};
    if (canvas_create(&panels, width, height))
        draw_panels(lab, panels);
    else
        panels = (Canvas){0};
    for (const Term *term = glossary; term->term; term++) {
        const int rank = rank_of_term(lab, panels, term);
        int place = order.count++;
        for (; place > 0 && ranks[place - 1] < rank; place--) {
            ranks[place] = ranks[place - 1];
            order.terms[place] = order.terms[place - 1];
        }
        ranks[place] = rank;
        order.terms[place] = term;
    }
    free(panels.cells);
    return order;
}

static int lines_of(const Term *term, Canvas meanings)
{
    int count = 0;
    for (Slice rest = slice_of(term->meaning); rest.length > 0; count++)
        take_line(&rest, meanings.width);
    return count;
}

/* The first term of the page after the one that starts with `first`. */
static int page_end(const TermOrder *order, int first, Canvas meanings)
{
    int end = first + 1;
    for (int used = lines_of(order->terms[first], meanings); end < order->count; end++) {
        used += lines_of(order->terms[end], meanings);
        if (used > meanings.height)
            break;
    }
    return end;
}

void draw_glossary(const Lab *lab, Canvas canvas)
{
    const TermOrder order = order_terms(lab, canvas.width, canvas.height);
    const Canvas body = canvas_part(canvas, (Rect){0, 2, WIDEST_LINE, canvas.height - 3});
    const Canvas meanings = canvas_part(body, (Rect){TERM_COLUMNS, 0, body.width, body.height});
    int starts[MOST_TERMS + 1] = {0};
    int pages = 0;
    for (; starts[pages] < order.count; pages++)
        starts[pages + 1] = page_end(&order, starts[pages], meanings);
    const int page = (lab->display.overlay_page % MAX(pages, 1) + pages) % MAX(pages, 1);

    put_text(canvas, 0, 0, "Glossary, starting with the symbols on the screen", ROLE_ACCENT);
    put_before(canvas, canvas.width - 1, 0, phrase("page %d of %d", page + 1, pages).text,
               ROLE_FAINT);
    int y = 0;
    for (int k = starts[page]; k < MIN(starts[page + 1], order.count); k++) {
        const Term *const term = order.terms[k];
        const bool is_sought = term == lab->display.sought_term;
        put_text(body, 0, y, term->term, is_sought ? ROLE_CURSOR : ROLE_ACCENT);
        y += put_wrapped(canvas_rows(meanings, y, meanings.height), term->meaning,
                         is_sought ? ROLE_STRONG : ROLE_TEXT);
    }
}
