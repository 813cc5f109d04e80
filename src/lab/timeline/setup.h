/* All that decides what a timeline will hold: the problem, the algorithms, and the user's moves. */
#ifndef LAB_TIMELINE_SETUP_H
#define LAB_TIMELINE_SETUP_H

#include "base/choices.h"
#include "run/method.h"
#include "run/plan.h"

enum { MAX_TRACKS = 2, MOST_HAND_MOVES = 250 };

#define SYNC_MODES(X)                                                                              \
    X(SYNC_BY_STEP, "step")                                                                        \
    X(SYNC_BY_PROGRESS, "fixed")

typedef enum { SYNC_MODES(AS_ENUMERATOR) } SyncMode;

typedef struct {
    uint64_t step; /* it comes after this many steps of its run */
    Variable variable;
    Value value; /* NO_VALUE releases */
    Keeps keeps;
} HandMove;

/* What the user has done to one run. */
typedef struct {
    HandMove moves[MOST_HAND_MOVES]; /* in order */
    uint32_t move_count;
    bool is_unsaved; /* the user made some of them, and no recording has them yet */
    bool has_fork;
    bool fork_keeps_restrictions;
    uint64_t fork_step;
    Method successor;
} Branch;

typedef struct {
    const Problem *problem;
    Method methods[MAX_TRACKS];
    Branch branches[MAX_TRACKS];
    uint32_t count;
    uint32_t seed;
    SyncMode sync;
} Setup;

static inline bool branch_is_plain(const Branch *branch)
{
    return branch->move_count == 0 && !branch->has_fork;
}

static inline bool has_moves_by_hand(const Setup *setup)
{
    return !branch_is_plain(&setup->branches[0]) || !branch_is_plain(&setup->branches[1]);
}

/* Forgets what was to happen from this step on. */
void branch_cut(Branch *branch, uint64_t step);
bool branch_add(Branch *branch, HandMove move, Error *error);
/* NULL when there is none. */
const HandMove *branch_move_at(const Branch *branch, uint64_t step);
bool setup_has_unsaved_moves(const Setup *setup);
/* The method that run k ends with: its fork's if it has one. */
const Method *final_method(const Setup *setup, uint32_t k);
/* The name of run k, such as "SID". If both runs use one algorithm, the name tells them apart, as
 * in "BSP r=0.5", "BSP #2" or "what if". */
Phrase track_title(const Setup *setup, uint32_t k);

/* What two runs are kept level by. */
const char *sync_name(const Setup *setup);

#endif
