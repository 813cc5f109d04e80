#include "lab/display.h"

#include <string.h>

#include "base/options.h"

bool panel_named(Slice name, PanelId *panel)
{
    int64_t number = 0;
    unsigned index = 0;
    if (parse_integer(name, &number) && number >= 1 && number <= NUMBERED_PANELS)
        index = (unsigned)number - 1;
    else if (!choice_find(PANEL_NAMES, name, &index))
        return false;
    *panel = (PanelId)index;
    return true;
}

void display_reset(Display *display)
{
    const Display old = *display;
    *display =
        (Display){.is_bare = old.is_bare,
                  .glyphs = old.glyphs,
                  .menu = {.has_way_back = true, .column = old.menu.column, .row = old.menu.row},
                  .width = old.width,
                  .height = old.height};
}

Deck panel_home(PanelId panel)
{
    return panel < PANEL_FORMULA ? DECK_RUN : panel <= PANEL_WHOLE ? DECK_PROBLEM : DECK_CHART;
}

Deck display_deck(const Display *display)
{
    return display->is_chosen ? DECK_CHOSEN : panel_home(display->panel);
}

/* Its place among the chosen, or their number. */
static uint32_t place_of(const Display *display, PanelId panel)
{
    uint32_t place = 0;
    while (place < display->chosen_count && display->chosen[place] != panel)
        place++;
    return place;
}

bool display_shows(const Display *display, PanelId panel)
{
    if (display->is_zoomed || display_deck(display) == DECK_CHART)
        return panel == display->panel;
    if (display->is_chosen)
        return place_of(display, panel) < display->chosen_count;
    return panel == PANEL_PHASES ? display->has_phase_strip
                                 : panel_home(panel) == panel_home(display->panel);
}

/* Panels that were chosen stay, and another one joins them. */
void display_pick(Display *display, PanelId panel)
{
    enum { COMFORTABLE = 3 };
    display->is_chosen &= display->chosen_count > 0;
    if (display->is_chosen && place_of(display, panel) == display->chosen_count)
        display->chosen[display->chosen_count < COMFORTABLE ? display->chosen_count++
                                                            : display->chosen_count - 1] = panel;
    display->panel = panel;
}

void display_take_panels(Display *display, const Display *from)
{
    display->panel = from->panel;
    display->is_zoomed = from->is_zoomed;
    display->is_chosen = from->is_chosen;
    display->chosen_count = from->chosen_count;
    memcpy(display->chosen, from->chosen, sizeof display->chosen);
}

void display_cycle(Display *display, int direction)
{
    const bool is_chosen = display->is_chosen && display->chosen_count > 0;
    const int count = is_chosen ? (int)display->chosen_count : PANEL_WHOLE + 1;
    const int place = (int)(is_chosen ? place_of(display, display->panel) : display->panel);
    const int next = (MIN(place, count - 1) + direction + count) % count;
    display_pick(display, is_chosen ? display->chosen[next] : (PanelId)next);
}

Edge display_edge(const Display *display, const Problem *problem, Constraint c)
{
    if (c >= problem->constraint_count || arity(problem, c) == 0)
        return NO_EDGE;
    return problem->first_edge[c] + MIN(display->literal, arity(problem, c) - 1);
}
