/* What the user is doing: the runs, where they are heading, and how they are being looked at.
 *
 * A command only records a wish; lab_work then grants it a step at a time. So commands are quick,
 * any long job can be watched and interrupted, and a key can be answered within a step. */
#ifndef LAB_LAB_H
#define LAB_LAB_H

#include "lab/agenda.h"
#include "lab/breakpoints.h"
#include "lab/display.h"
#include "lab/experiment.h"
#include "lab/inquiry.h"
#include "lab/neighbourhood.h"
#include "lab/player.h"
#include "lab/sheets.h"
#include "lab/truth.h"

typedef enum {
    GOAL_NONE,
    GOAL_TICK,
    GOAL_MOVES,
    GOAL_END,
    GOAL_DIFFERENCE,
    GOAL_RUN_STEP, /* of the run in focus, after a restart */
    GOAL_BREAK,
    GOAL_BREAK_BEFORE, /* the last one before the target */
    GOAL_CHORES
} GoalKind;

typedef struct {
    GoalKind kind;
    uint64_t target; /* a tick, a step, or the moves still to make */
    bool is_paced;   /* it goes at the playing speed */
    struct {
        uint64_t origin, start, found;
        bool is_under_way;
    } search; /* for GOAL_BREAK_BEFORE */
} Goal;

enum { FULL_SPEED = 0 };

typedef struct {
    bool is_open;
    Phrase text;
    size_t caret;
    bool has_overflowed; /* something typed or pasted did not fit */
    Phrase last;         /* what was entered before */
    Phrase then;         /* a command that only waits for this save */
} Prompt;

/* Asked before something would be lost. */
typedef struct {
    Phrase text;    /* empty when there is none */
    Phrase command; /* to carry out on "y" */
    bool can_save;  /* "s" saves first */
} Question;

/* Opening a problem or starting its runs: one long call, which the machine may cancel. */
typedef struct {
    bool is_under_way, is_cancelled;
    double since;
} Loading;

typedef struct Lab Lab;

typedef struct {
    bool is_svg;
    bool is_one_panel;
} Picture;

/* The lab cannot draw, so whoever can lends it this. False when memory runs out. */
typedef bool (*Painter)(const Lab *lab, Picture picture, FILE *out);

struct Lab {
    const Problem *problem; /* the one that the timeline is on */
    Sheets sheets;
    Pool pool; /* for the workspace */
    Workspace workspace;
    Machine machine;
    Timeline timeline;
    uint32_t colours; /* for graphs that are opened */

    Setup wanted;
    bool must_restart; /* `wanted` has changed */
    bool is_in_step;
    Loading loading;
    Goal goal;
    Agenda agenda;
    Breakpoints breakpoints;
    bool is_playing;
    uint32_t speed; /* ticks a second */

    Truths truths;
    Experiment experiment;
    Player player;

    uint32_t focus; /* the run shown where only one fits */
    Selection selection;
    Inquiry inquiry;
    Display display;
    Painter painter;
    Prompt prompt;
    Question question;
    Phrase message; /* until the next key */
    bool message_is_error;
    bool has_failed; /* a command from a file, or a goal, ended in that message */
    bool has_quit;
};

/* The lab takes the problem over, even when this fails. `rival` may be NULL. */
bool lab_create(Lab *lab, Problem *problem, const char *algorithm, const char *rival, uint32_t seed,
                Error *error);
void lab_free(Lab *lab);

void lab_say(Lab *lab, Phrase message);
void lab_complain(Lab *lab, Phrase message);
/* Asks for a restart with this setup, if its algorithms can serve its problem. */
bool lab_want(Lab *lab, const Setup *setup, Error *error);
/* Carries that out now. If it fails or is cancelled, the runs stay as they were, and `redo` has the
 * setup. */
bool lab_restart(Lab *lab, Error *error);
void lab_begin_loading(Lab *lab);
/* Rewrites the error of a job that was cancelled. */
void lab_end_loading(Lab *lab, Error *error);

/* Edits of the problem, or moves by hand. */
bool lab_has_unsaved_work(const Lab *lab);
void lab_note_save(Lab *lab, Phrase path, bool is_recording);

/* By progress when both algorithms measure it alike. */
Level natural_level(const Setup *setup);

/* The modes in force, with "auto" decided. */
AxisMode lab_axis(const Lab *lab);
BiasMode lab_bias(const Lab *lab, const Run *run);

static inline uint32_t focused_track(const Lab *lab)
{
    return MIN(lab->focus, lab->timeline.setup.count - 1);
}

static inline const Run *focused_run(const Lab *lab)
{
    return lab->timeline.tracks[focused_track(lab)].run;
}

/* work.c */

/* Is a restart, a goal or a command waiting? Playing is paced by the caller, who calls lab_play. */
bool lab_is_busy(const Lab *lab);
/* One tick's worth of what is waiting. */
void lab_work(Lab *lab);
void lab_play(Lab *lab);

/* Chores fill in what panels show: exact answers, theory curves, a scan's results. */
bool lab_has_chores(const Lab *lab);
/* A few milliseconds of them. While only a scan is left, it waits that long for a run to end. */
void lab_do_chores(Lab *lab);
/* All work and chores. */
void lab_settle(Lab *lab);

#endif
