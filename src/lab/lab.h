/* What the user is doing: the runs, where they are heading, and how they are being looked at.
 *
 * A command only records a wish; lab_work then grants it a step at a time. So commands are quick,
 * any long job can be watched and interrupted, and a key can be answered in the
 * middle of a step. */
#ifndef LAB_LAB_H
#define LAB_LAB_H

#include "lab/neighbourhood.h"
#include "lab/timeline.h"

typedef enum {
    PANEL_MEASURE,
    PANEL_BIAS,
    PANEL_FROZEN,
    PANEL_GRAPH,
    PANEL_CONVERGENCE,
    PANEL_COUNT
} PanelId;

typedef enum { AXIS_AUTO, AXIS_PROGRESS, AXIS_TIME, AXIS_RECENT } AxisMode;
typedef enum {
    BIAS_AUTO,
    BIAS_SIGNED,
    BIAS_CERTAINTY,
    BIAS_MESSAGES,
    BIAS_EACH,
    BIAS_MAP
} BiasMode;

typedef enum {
    GOAL_NONE,
    GOAL_TICK,
    GOAL_MOVES,
    GOAL_END,
    GOAL_DIFFERENCE,
    GOAL_RUN_STEP /* of the run in focus, after the level has changed */
} GoalKind;

typedef struct {
    GoalKind kind;
    uint64_t target; /* a tick, a step, or the moves still to make */
} Goal;

enum { FULL_SPEED = 0 };

typedef struct {
    bool is_open;
    Phrase text;
    Phrase last; /* what was entered before */
} Prompt;

typedef struct {
    Problem *problem;
    Pool pool; /* for the workspace */
    Workspace workspace;
    Machine machine;
    Timeline timeline;

    Setup wanted;
    bool must_restart;     /* `wanted` has changed */
    Problem *next_problem; /* opened, and to be taken up at the restart */
    uint32_t colours;      /* for graphs that are opened */
    Goal goal;
    bool is_playing;
    uint32_t speed; /* ticks a second */

    uint32_t focus; /* the run shown where only one fits */
    Selection selection;
    PanelId panel;
    bool is_zoomed;
    AxisMode axis;
    BiasMode bias;
    bool shows_help;
    int help_page;
    Prompt prompt;
    Phrase message; /* until the next key */
    bool message_is_error;
    bool has_quit;
} Lab;

/* The lab takes the problem over, even when this fails. `rival` may be NULL. */
bool lab_create(Lab *lab, Problem *problem, const char *algorithm, const char *rival, uint32_t seed,
                Error *error);
void lab_free(Lab *lab);

/* Is a restart or a goal waiting? Playing is paced by the caller, who calls lab_play. */
bool lab_is_busy(const Lab *lab);
/* One tick's worth of what is waiting. */
void lab_work(Lab *lab);
/* All of it. */
void lab_settle(Lab *lab);
void lab_play(Lab *lab);

void lab_say(Lab *lab, Phrase message);
void lab_complain(Lab *lab, Phrase message);
/* Asks for a restart with this setup, if its algorithms can serve its problem. */
bool lab_want(Lab *lab, Setup setup, Error *error);
/* By progress when both algorithms measure it alike. */
Level natural_level(const Setup *setup);

/* The modes in force, with "auto" decided. */
AxisMode lab_axis(const Lab *lab);
BiasMode lab_bias(const Lab *lab, const Run *run);

static inline const Run *focused_run(const Lab *lab)
{
    return lab->timeline.tracks[MIN(lab->focus, lab->timeline.setup.count - 1)].run;
}

#endif
