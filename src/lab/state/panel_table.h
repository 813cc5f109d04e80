/* Every panel, with what the lab must know of it. src/view/panels/ and problem_panels/ draw them.
 */
#ifndef LAB_STATE_PANEL_TABLE_H
#define LAB_STATE_PANEL_TABLE_H

#include "base/text.h"
#include "lab/state/keys.h"

/* Each row has: its PanelId; its name, after which its descriptor is called NAME_panel; its key;
 * its place; what the arrow keys move while it is picked; what it needs computed; and its key's
 * help, or NULL to share the line above. Tab goes through them in this order. */
/* clang-format off */
#define PANELS(X) \
    X(PANEL_MEASURE,     measure,     '1',    PLACE_RUN_UPPER_LEFT,  CURSOR_GRAPH,     0,           "panels of the run") \
    X(PANEL_BIAS,        bias,        '2',    PLACE_RUN_UPPER_RIGHT, CURSOR_GRAPH,     0,           NULL) \
    X(PANEL_FROZEN,      frozen,      '3',    PLACE_RUN_LOWER_LEFT,  CURSOR_GRAPH,     NEEDS_TREE,  NULL) \
    X(PANEL_AROUND,      around,      '4',    PLACE_RUN_LOWER_RIGHT, CURSOR_GRAPH,     0,           NULL) \
    X(PANEL_CONVERGENCE, convergence, '5',    PLACE_RUN_SPARE,       CURSOR_GRAPH,     0,           NULL) \
    X(PANEL_FORMULA,     formula,     '6',    PLACE_PROBLEM_LEFT,    CURSOR_FORMULA,   0,           "the clauses") \
    X(PANEL_VARIABLES,   variables,   '7',    PLACE_PROBLEM_MIDDLE,  CURSOR_VARIABLES, NEEDS_EXACT, "estimates beside the truth") \
    X(PANEL_SOLUTIONS,   solutions,   '8',    PLACE_PROBLEM_RIGHT,   CURSOR_CLUSTERS,  NEEDS_BOTH,  "all solutions; a search tree") \
    X(PANEL_LIST,        list,        NO_KEY, PLACE_PROBLEM_RIGHT,   CURSOR_VARIABLES, NEEDS_EXACT, NULL) \
    X(PANEL_ISLANDS,     islands,     NO_KEY, PLACE_PROBLEM_RIGHT,   CURSOR_VARIABLES, NEEDS_BOTH,  NULL) \
    X(PANEL_TREE,        tree,        '^',    PLACE_PROBLEM_RIGHT,   CURSOR_VARIABLES, 0,           NULL) \
    X(PANEL_WHY,         why,         '9',    PLACE_PROBLEM_BELOW,   CURSOR_WORKING,   0,           "how a number is worked out") \
    X(PANEL_GRAPH,       graph,       'G',    PLACE_PROBLEM_SPARE,   CURSOR_VARIABLES, 0,           "the whole factor graph") \
    X(PANEL_CAVITY,      cavity,      NO_KEY, PLACE_PROBLEM_SPARE,   CURSOR_VARIABLES, 0,           NULL) \
    X(PANEL_REGRET,      regret,      'I',    PLACE_RACE_UPPER,      CURSOR_REGRET,    0,           "regret, history, moves, map") \
    X(PANEL_HISTORY,     history,     'Y',    PLACE_RACE_LEFT,       CURSOR_HISTORY,   NEEDS_TRACE, NULL) \
    X(PANEL_MOVES,       moves,       'J',    PLACE_RACE_MIDDLE,     CURSOR_MOVES,     0,           NULL) \
    X(PANEL_COMPARE,     compare,     '%',    PLACE_RACE_RIGHT,      CURSOR_VARIABLES, 0,           NULL) \
    X(PANEL_OVERLAP,     overlap,     NO_KEY, PLACE_RUN_LOWER_LEFT,  CURSOR_GRAPH,     0,           NULL) \
    X(PANEL_PHASES,      phases,      NO_KEY, PLACE_STRIP,           CURSOR_DENSITY,   0,           NULL) \
    X(PANEL_CHART,       chart,       'T',    PLACE_SCREEN,          CURSOR_CHART,     0,           "the scan or theory curve")
/* clang-format on */

/* Where a panel goes. If several panels have the same place, the picked one is shown, or else the
 * first in PANELS. */
typedef enum {
    PLACE_RUN_UPPER_LEFT,
    PLACE_RUN_UPPER_RIGHT,
    PLACE_RUN_LOWER_LEFT,
    PLACE_RUN_LOWER_RIGHT,
    PLACE_RUN_SPARE, /* under the lower left; on a small screen, in its place when picked */
    PLACE_PROBLEM_LEFT,
    PLACE_PROBLEM_MIDDLE,
    PLACE_PROBLEM_RIGHT,
    PLACE_PROBLEM_BELOW,
    PLACE_PROBLEM_SPARE, /* beside that; on a narrow screen, in its place unless that is picked */
    PLACE_RACE_UPPER,    /* beside the run's upper left */
    PLACE_RACE_LEFT,     /* these three lie below; on a small screen, one takes the upper left */
    PLACE_RACE_MIDDLE,
    PLACE_RACE_RIGHT,
    PLACE_STRIP, /* above any group */
    PLACE_SCREEN /* all of it */
} PanelPlace;

typedef enum {
    CURSOR_GRAPH,
    CURSOR_FORMULA,
    CURSOR_VARIABLES,
    CURSOR_CLUSTERS,
    CURSOR_WORKING,
    CURSOR_REGRET,
    CURSOR_HISTORY,
    CURSOR_MOVES,
    CURSOR_DENSITY,
    CURSOR_CHART
} PanelCursor;

typedef enum {
    NEEDS_EXACT = 1, /* all solutions that agree with the fixed variables */
    NEEDS_TREE = 2,  /* the tree model's φ(θ) */
    NEEDS_TRACE = 4, /* the selected variable's bias through the whole run */
    NEEDS_FIRST = 8, /* all solutions before anything was added or fixed */
    NEEDS_BOTH = NEEDS_EXACT | NEEDS_FIRST
} PanelNeeds;

#define AS_PANEL_ID(id, ...) id,
typedef enum { PANELS(AS_PANEL_ID) PANEL_COUNT } PanelId;

typedef struct {
    const char *name;
    Key key;
    PanelPlace place;
    PanelCursor cursor;
    PanelNeeds needs;
} PanelRow;

/* Panels that share the screen. The picked panel decides which group is shown. */
typedef enum { GROUP_RUN, GROUP_PROBLEM, GROUP_RACE, GROUP_CHART, GROUP_CHOSEN } PanelGroup;

const PanelRow *panel_row(PanelId panel);
PanelGroup panel_home(PanelId panel);
/* By its name, or by its key. */
bool panel_named(Slice name, PanelId *panel);
/* "measure|bias|…" */
Phrase panel_names(void);

#endif
