/* The next move. An algorithm plans it in one step and the run carries it out in the next, so the
 * screen can show what is about to happen. */
#ifndef RUN_PLAN_H
#define RUN_PLAN_H

#include "inference/messages/messages.h"

typedef struct cavity_run Run;

typedef enum {
    MOVE_PROPAGATE, /* what holds before any guess */
    MOVE_FIX_BIASED,
    MOVE_FIX_DRAWN,    /* a random variable, to a value drawn from its marginal */
    MOVE_FIX_SYMMETRY, /* one vertex, to any colour */
    MOVE_FIX_SHORTEST, /* a literal of a shortest clause */
    MOVE_RESTRICT,     /* to a set of values */
    MOVE_RELEASE,
    MOVE_HAND_OVER, /* the surveys have become trivial */
    MOVE_RETRY,
    MOVE_BY_HAND,   /* a fix, or with NO_VALUE a release */
    MOVE_TAKE_OVER, /* from another algorithm */
    MOVE_BRANCH,    /* a choice that a search may take back */
    MOVE_BACKTRACK  /* takes back the latest choices, and gives the earliest of them a new value */
} MoveKind;

static inline bool move_only_narrows(MoveKind kind)
{
    return kind <= MOVE_RESTRICT || kind == MOVE_BRANCH;
}

/* Does it fix, restrict or release variables that a decimation has picked? */
static inline bool move_is_decimating(MoveKind kind)
{
    return kind >= MOVE_FIX_BIASED && kind <= MOVE_RELEASE;
}

/* Is a choice's bias the share of solutions or clusters that its value keeps? */
static inline bool move_has_biases(MoveKind kind)
{
    return kind == MOVE_FIX_BIASED || kind == MOVE_FIX_DRAWN || kind == MOVE_RELEASE;
}

typedef struct {
    Variable variable;
    Value value;
    ValueSet set;          /* for MOVE_RESTRICT */
    float bias_when_fixed; /* set only for a release */
    double bias;
} Choice;

/* The last time that a variable was given a value. */
typedef struct {
    uint32_t move;
    Value value;
    bool has_happened : 1;
    bool still_holds : 1;
    bool is_flip : 1; /* the time before, it got another value */
} LastFix;

/* What survives a move by hand. Each level includes those before it, and a stored file replays with
 * the level that it was made with. */
typedef enum {
    KEEPS_CHOICES,
    KEEPS_RESTRICTIONS, /* of sp-dec-c: see partial_withdraw */
    KEEPS_SEARCH        /* a search can still take back the branches that it has made */
} Keeps;

typedef struct {
    MoveKind kind;
    bool is_pending; /* otherwise this is the move last made */
    Choice *choices;
    uint32_t count, wanted, room;
    const Variable *undone; /* for MOVE_BACKTRACK */
    uint32_t undone_count;
    Keeps keeps; /* for MOVE_BY_HAND */

    /* By variable. They only explain moves, and decide none. */
    float *bias_when_fixed;
    LastFix *last_fix; /* NULL unless the machine explains */

    void (*hand_over)(Run *run);
} Plan;

bool plan_create(Run *run);
/* Allocates `choices` for the largest move of the run's method. */
bool plan_make_room(Run *run);
/* max(1, f × count) */
uint32_t batch_size(double f, uint32_t count);

void plan_begin(Plan *plan, MoveKind kind, uint32_t wanted);
/* The plan keeps the `wanted` choices of largest bias, or of smallest for a release. Until
 * plan_end, the worst of them stands first. */
void plan_offer(Plan *plan, Choice choice);
/* Puts them in order, best first. */
void plan_end(Plan *plan);

void plan_one(Plan *plan, MoveKind kind, Choice choice);
void plan_hand_over(Plan *plan, void (*hand_over)(Run *run));

#endif
