/* What is on the screen, and how each panel is set. */
#ifndef LAB_DISPLAY_H
#define LAB_DISPLAY_H

#include <time.h>

#include "base/text.h"
#include "problem/problem.h"

typedef enum {
    /* The run… */
    PANEL_MEASURE,
    PANEL_BIAS,
    PANEL_FROZEN,
    PANEL_AROUND,
    PANEL_CONVERGENCE,
    /* …the problem… */
    PANEL_FORMULA,
    PANEL_VARIABLES,
    PANEL_SOLUTIONS,
    PANEL_WHY,
    PANEL_WHOLE,
    /* …and its ensemble. */
    PANEL_PHASES,
    PANEL_CHART,
    PANEL_COUNT
} PanelId;

#define PANEL_NAMES                                                                                \
    "measure|bias|frozen|around|convergence|formula|variables|solutions|why|graph|phases|chart"

enum { NUMBERED_PANELS = 9, MOST_SHOWN = 6 };

/* Panels that share the screen. The picked panel decides which deck is shown. */
typedef enum { DECK_RUN, DECK_PROBLEM, DECK_CHART, DECK_CHOSEN } Deck;

typedef enum { AXIS_AUTO, AXIS_PROGRESS, AXIS_TIME, AXIS_RECENT } AxisMode;
typedef enum {
    BIAS_AUTO,
    BIAS_SIGNED,
    BIAS_CERTAINTY,
    BIAS_MESSAGES,
    BIAS_EACH,
    BIAS_MAP
} BiasMode;
typedef enum { SORT_ORDER, SORT_NAME, SORT_BIAS, SORT_ERROR, SORT_DEGREE } SortMode;

#define SORT_NAMES "order|name|bias|error|degree"

typedef enum { GLYPHS_BRAILLE, GLYPHS_BLOCKS, GLYPHS_ASCII } Glyphs;

#define GLYPH_NAMES "braille|blocks|ascii"

typedef enum { COVER_NONE, COVER_HELP, COVER_GLOSSARY } Cover;

/* The latest file of work that was cut off before it was saved. */
typedef struct {
    uint32_t count; /* of all such files */
    Phrase path;
    time_t time;
} Rescued;

typedef struct {
    bool is_open;
    bool has_way_back; /* there is something behind it */
    uint32_t column, row;
    uint32_t begun, finished; /* a bit for each lesson */
    Rescued rescued;
} Menu;

typedef struct {
    PanelId panel;
    bool is_zoomed;
    bool is_chosen; /* by `show`; it may have chosen none */
    PanelId chosen[MOST_SHOWN];
    uint32_t chosen_count;
    bool has_phase_strip;
    bool is_bare; /* for presenting */
    Glyphs glyphs;

    AxisMode axis;
    BiasMode bias;
    SortMode sort;
    Constraint clause; /* the cursors: in the formula… */
    uint32_t literal;
    uint32_t cluster; /* …and among the clusters */

    Cover cover;
    int cover_page;
    Menu menu;
    int width, height; /* of the last frame, which is the size of an exported one */
} Display;

/* By number or name. */
bool panel_named(Slice name, PanelId *panel);
/* Keeps only what belongs to the terminal and the room. */
void display_reset(Display *display);
Deck panel_home(PanelId panel);
Deck display_deck(const Display *display);
/* Is it in the deck? A small screen may still leave it out. */
bool display_shows(const Display *display, PanelId panel);
void display_pick(Display *display, PanelId panel);
/* Which are shown, picked and zoomed. */
void display_take_panels(Display *display, const Display *from);
/* The next among the chosen panels, or among all that have a place on a deck. */
void display_cycle(Display *display, int direction);

/* The literal of c that the cursor would be on; NO_EDGE where there is none. */
Edge display_edge(const Display *display, const Problem *problem, Constraint c);

#endif
