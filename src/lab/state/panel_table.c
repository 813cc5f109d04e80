#include "lab/state/panel_table.h"

#define AS_ROW(id, name, ...) {#name, __VA_ARGS__},

static const PanelRow rows[] = {PANELS(AS_ROW)};

const PanelRow *panel_row(PanelId panel)
{
    return &rows[panel];
}

PanelGroup panel_home(PanelId panel)
{
    switch (rows[panel].place) {
    case PLACE_RUN_UPPER_LEFT:
    case PLACE_RUN_UPPER_RIGHT:
    case PLACE_RUN_LOWER_LEFT:
    case PLACE_RUN_LOWER_RIGHT:
    case PLACE_RUN_SPARE: return GROUP_RUN;
    case PLACE_PROBLEM_LEFT:
    case PLACE_PROBLEM_MIDDLE:
    case PLACE_PROBLEM_RIGHT:
    case PLACE_PROBLEM_BELOW:
    case PLACE_PROBLEM_SPARE: return GROUP_PROBLEM;
    case PLACE_RACE_UPPER:
    case PLACE_RACE_LEFT:
    case PLACE_RACE_MIDDLE:
    case PLACE_RACE_RIGHT: return GROUP_RACE;
    case PLACE_STRIP:
    case PLACE_SCREEN: break;
    }
    return GROUP_CHART;
}

bool panel_shows_sweeps(PanelId panel)
{
    return panel_home(panel) != GROUP_CHART && rows[panel].place != PLACE_PROBLEM_LEFT &&
           rows[panel].place != PLACE_PROBLEM_RIGHT;
}

bool panel_named(Slice name, PanelId *panel)
{
    int64_t digit = -1;
    const bool is_digit_key = parse_integer(name, &digit) && digit >= 0 && digit <= 9;
    const Key key = is_digit_key ? '0' + (Key)digit : name.length == 1 ? (Key)name.start[0] : 0;
    for (PanelId id = 0; id < PANEL_COUNT; id++)
        if (key != 0 ? rows[id].key == key
                     : slice_is(name, rows[id].name) || slice_is(name, panel_stored_name(id))) {
            *panel = id;
            return true;
        }
    return false;
}

const char *panel_stored_name(PanelId panel)
{
    return panel == PANEL_AGREEMENT ? "compare" : rows[panel].name;
}
