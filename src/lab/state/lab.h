/* What the user is doing: the runs, where they are heading, and how they are being looked at.
 *
 * A command does not step a run. It sets a goal, such as "step 500", and lab_work then approaches
 * that a step at a time. So commands are quick, and any long job can be watched and interrupted. */
#ifndef LAB_STATE_LAB_H
#define LAB_STATE_LAB_H

#include "lab/state/command_queue.h"
#include "lab/state/display.h"
#include "lab/state/exact_cache.h"
#include "lab/state/experiment.h"
#include "lab/state/neighbourhood.h"
#include "lab/state/platform.h"
#include "lab/state/player_state.h"
#include "lab/state/versions.h"
#include "lab/state/why_trail.h"
#include "lab/timeline/bias_trace.h"
#include "lab/timeline/breakpoints.h"

typedef enum {
    GOAL_NONE,
    GOAL_TICK,
    GOAL_MOVES,
    GOAL_END,
    GOAL_DIFFERENCE,
    GOAL_RUN_STEP, /* of the run in focus, after a restart */
    GOAL_PROGRESS, /* the first tick at which all runs have come this far */
    GOAL_REGRET,   /* a release for a fallen bias, or a flip */
    GOAL_BREAK,
    GOAL_BREAK_BEFORE, /* the last breakpoint before the target */
    GOAL_BACKGROUND_WORK
} GoalKind;

typedef struct {
    GoalKind kind;
    uint64_t target; /* a tick, a step, or the moves still to make */
    double progress; /* for GOAL_PROGRESS */
    bool is_paced;   /* approach it at the playing speed, not at full speed */
    struct {
        uint64_t origin, start, found;
        bool is_under_way;
    } search; /* for GOAL_BREAK_BEFORE and GOAL_PROGRESS */
} Goal;

enum { FULL_SPEED = 0 };
enum { NO_DEMO = 0 };

typedef struct {
    bool is_open;
    Phrase text;
    size_t caret;
    bool has_overflowed; /* something typed or pasted did not fit */
    bool has_chosen;     /* the user has moved to a row of the palette, since last typing */
    size_t row;
    Phrase last; /* what was entered before */
    Phrase then; /* a command to run once the typed `save` has succeeded */
} Prompt;

/* A yes/no question, asked before work or a file would be lost. */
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

/* What the last key has left for the next one. */
typedef struct {
    uint32_t
        lesson_digit; /* it opened this lesson from the start screen, and "0" may make that 10 */
    double time;
    bool has_warned; /* it would have skipped some of a lesson, and said so instead */
} LastKey;

struct Lab {
    const Problem *problem; /* the one that the timeline is on */
    Versions versions;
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
    CommandQueue queue;
    Rune pressed; /* a key that the command `press` has left for lab_work; 0 if none */
    Breakpoints breakpoints;
    bool is_playing;
    uint32_t speed; /* ticks a second */

    ExactCache exact_cache;
    BiasTrace bias_trace;
    Experiment experiment;
    Player player;
    uint32_t demo; /* its number, for as long as the user has not changed what it set up */

    uint32_t focus; /* the run shown where only one fits */
    Selection selection;
    WhyTrail trail;
    Display display;
    Platform platform;
    /* The temporary file of `edit`, kept if it could not be read or an editor may still have it
     * open. */
    struct {
        Path path;              /* empty if there is no draft */
        const Problem *problem; /* that the draft was written from, or last read as */
        bool may_be_open;
    } draft;
    LastKey last_key;
    Prompt prompt;
    Question question;
    Phrase message; /* until the next key */
    bool message_is_error;
    bool has_failed; /* a command from a file, or a goal, ended in that message */
    bool has_quit;
};

/* The lab takes ownership of the problem, even on failure. `rival` may be NULL. */
bool lab_create(Lab *lab, const Platform *platform, Problem *problem, const char *algorithm,
                const char *rival, uint32_t seed, Error *error);
void lab_free(Lab *lab);

void prompt_set_text(Prompt *prompt, Phrase text);
/* Both stay on the screen until the next key. */
void lab_say(Lab *lab, const char *format, ...) PRINTF_LIKE(2, 3);
void lab_show_error(Lab *lab, Phrase message);
/* Asks for a restart with this setup, if its algorithms can serve its problem. */
bool lab_request_restart(Lab *lab, const Setup *setup, Error *error);
/* Carries out the requested restart. If that fails or is cancelled, the runs stay as they were, and
 * the setup goes on the redo list. */
bool lab_restart(Lab *lab, Error *error);
void lab_begin_loading(Lab *lab);
/* Rewrites the error of a job that was cancelled. */
void lab_end_loading(Lab *lab, Error *error);

/* Are there unsaved edits of the problem, or unsaved moves by hand? */
bool lab_has_unsaved_work(const Lab *lab);
void lab_note_save(Lab *lab, const Path *path, bool is_recording);

/* SYNC_BY_PROGRESS for two decimations, and otherwise SYNC_BY_STEP. */
SyncMode default_sync_mode(const Setup *setup);

/* Stops any playing. Always true, so that a command can end with it. */
bool lab_set_goal(Lab *lab, GoalKind kind, uint64_t target);
/* Is a restart, a goal or a command waiting? Playing does not count. */
bool lab_is_busy(const Lab *lab);

void lab_focus_on(Lab *lab, uint32_t track);
/* Brings up the panels that suit the wanted runs: the tree for a search, and those of a race for
 * two decimations of a large formula. */
void lab_offer_panels(Lab *lab);
/* The variable whose history is to be shown, or NO_VARIABLE. */
Variable traced_variable(const Lab *lab);

/* Does the formula panel show the typed lines? In a lesson it does not if they are plain clauses,
 * which would only be shown twice. */
bool lab_shows_lines(const Lab *lab);
bool cursor_is_on_line(const Lab *lab);
/* The typed line that the cursor is on, or that made the constraint at the cursor. */
uint32_t line_at_cursor(const Lab *lab);

/* The modes in force, with "auto" decided. */
AxisMode lab_axis(const Lab *lab);
BiasMode lab_bias(const Lab *lab, const Run *run);
/* Sets the glyphs that the user asks for. False for pictures, if they cannot be painted. */
bool lab_draw_with(Lab *lab, Glyphs glyphs, Error *error);

static inline uint32_t focused_track(const Lab *lab)
{
    return MIN(lab->focus, lab->timeline.setup.count - 1);
}

static inline const Run *track_run(const Lab *lab, uint32_t track)
{
    return lab->timeline.tracks[track].run;
}

static inline const Run *focused_run(const Lab *lab)
{
    return track_run(lab, focused_track(lab));
}

/* The version of the problem that the runs are on. */
static inline ProblemVersion *lab_version(const Lab *lab)
{
    return version_of(&lab->versions, lab->problem);
}

/* These two are NULL until background work has found them: see exact_cache.h. */
static inline const Exact *lab_exact(const Lab *lab, uint32_t track)
{
    return exact_answers(&lab->exact_cache, &lab->timeline, track);
}

static inline const Covers *lab_covers(const Lab *lab, uint32_t track)
{
    return exact_covers(&lab->exact_cache, &lab->timeline, track);
}

/* Taken from the run in focus and used for both runs, so that their panels can be compared. */
static inline Variable selected_variable(const Lab *lab)
{
    return selection_centre(&lab->selection, focused_run(lab));
}

#endif
