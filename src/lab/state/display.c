#include "lab/state/display.h"

#include <string.h>

void display_reset(Display *display)
{
    const Display old = *display;
    *display =
        (Display){.is_presenting = old.is_presenting,
                  .glyphs = old.glyphs,
                  .menu = {.has_way_back = true, .column = old.menu.column, .row = old.menu.row},
                  .width = old.width,
                  .height = old.height};
}

PanelGroup display_group(const Display *display)
{
    return display->is_chosen ? GROUP_CHOSEN : panel_home(display->panel);
}

/* Its place among the chosen, or their number. */
static uint32_t place_of(const Display *display, PanelId panel)
{
    uint32_t place = 0;
    while (place < display->chosen_count && display->chosen[place] != panel)
        place++;
    return place;
}

PanelId display_panel_at(const Display *display, PanelPlace place)
{
    if (panel_row(display->panel)->place == place)
        return display->panel;
    PanelId first = 0;
    while (first + 1 < PANEL_COUNT && panel_row(first)->place != place)
        first++;
    return first;
}

bool display_shows(const Display *display, PanelId panel)
{
    if (display->is_zoomed || display_group(display) == GROUP_CHART)
        return panel == display->panel;
    if (display->is_chosen)
        return place_of(display, panel) < display->chosen_count;
    const PanelPlace place = panel_row(panel)->place;
    return display_panel_at(display, place) == panel &&
           (place == PLACE_STRIP ? display->has_phase_strip
                                 : panel_home(panel) == panel_home(display->panel));
}

bool display_needs(const Display *display, PanelNeeds needs)
{
    for (PanelId id = 0; id < PANEL_COUNT; id++)
        if (panel_row(id)->needs & needs && display_shows(display, id))
            return true;
    return false;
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
    PanelId order[PANEL_COUNT];
    int count = display->is_chosen ? (int)display->chosen_count : 0;
    memcpy(order, display->chosen, (size_t)count * sizeof *order);
    if (count == 0)
        for (PanelId id = 0; id < PANEL_COUNT; id++)
            if (panel_home(id) != GROUP_CHART)
                order[count++] = id;
    int place = 0;
    while (place + 1 < count && order[place] != display->panel)
        place++;
    if (count > 0)
        display_pick(display, order[(place + direction + count) % count]);
}

Edge display_edge(const Display *display, const Problem *problem, Constraint c)
{
    if (c >= problem->constraint_count || arity(problem, c) == 0)
        return NO_EDGE;
    return problem->first_edge[c] + MIN(display->literal, arity(problem, c) - 1);
}
