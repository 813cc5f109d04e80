/* One algorithm at work on one problem.
 *
 * A run is a state machine: run_step makes one sweep, one move, one sweep's worth of flips or one
 * whitening round, and the caller owns the loop. It depends on nothing but the problem, the method
 * and the seed. All of it lives in its pool, so saving the pool saves the run. */
#ifndef ALGORITHMS_RUN_H
#define ALGORITHMS_RUN_H

#include "algorithms/algorithm.h"
#include "algorithms/plan.h"
#include "inference/whitening.h"

typedef enum { VERDICT_OPEN, VERDICT_SAT, VERDICT_UNSAT, VERDICT_UNKNOWN } Verdict;

typedef enum {
    REASON_NONE,
    REASON_SOLVED,
    REASON_REFUTED,   /* propagation met a conflict before any guess */
    REASON_EXHAUSTED, /* a complete search found none */
    REASON_DEAD_END,  /* the same, after a guess */
    REASON_OVER_BUDGET,
    REASON_FIXED_POINT, /* inference alone has finished */
    REASON_NO_CONVERGENCE,
    REASON_CONTRADICTION,   /* after a guess */
    REASON_OPPOSED_SURVEYS, /* certain warnings both ways */
    REASON_OUT_OF_FLIPS,
    REASON_BAD_SAMPLE,
    REASON_TIME_LIMIT,
    REASON_INTERRUPTED
} Reason;

typedef enum {
    STEP_NONE,
    STEP_SWEEP,
    STEP_DRAW, /* a sweep that also draws a value for each variable */
    STEP_FLIPS,
    STEP_MOVE, /* carried out the plan */
    STEP_WHITEN,
    STEP_COUNT,  /* of all solutions, in place of sweeps */
    STEP_MESSAGE /* no step, but the first few messages of a sweep */
} StepKind;

typedef enum { STILL_MOVING, CONVERGED, OUT_OF_SWEEPS } Convergence;

/* What the last step did. A step replaces it only after its long loop, during which the screen may
 * still be reading it. */
typedef struct {
    StepKind kind;
    MoveKind move;
    Convergence convergence;
    double change;    /* of the message that moved most; without any, the share of changed values */
    uint32_t moved;   /* variables fixed, narrowed, released or flipped */
    uint32_t implied; /* by propagation after that */
    Passage passage;  /* for STEP_MESSAGE: the last one */

} Event;

static inline bool has_change(const Event *event)
{
    return event->kind == STEP_SWEEP || event->kind == STEP_DRAW || event->kind == STEP_FLIPS;
}

/* What stands in `beliefs`. */
typedef enum {
    BELIEF_MESSAGES, /* the current rule's marginals */
    BELIEF_AVERAGE,  /* how often each value was held lately */
    BELIEF_POLARITY, /* each sign's share of the live clauses */
    BELIEF_EXACT
} BeliefSource;

enum { RECENT_CHANGES = 256 };

#define NOT_COUNTED UINT32_MAX

typedef struct Walk Walk;
typedef struct AlgorithmState AlgorithmState; /* each algorithm's file defines its own */

struct cavity_run {
    const Problem *problem;
    Method method;
    uint32_t seed;
    const Machine *machine;
    Pool pool;
    Rng rng;

    Partial partial;
    Messages *messages; /* those in use now, or NULL */
    Walk *walk;
    AlgorithmState *own;
    Beliefs beliefs;
    BeliefSource belief_source;
    Value *values; /* a value for every variable, once has_values; the solution in the end */
    bool has_values;
    uint32_t violated; /* by the last draw; counted ahead only where a frame could not afford to */
    Value *by_hand;    /* 1 + the value that the user fixed, which outlasts a retry */
    Plan plan;
    Whitening whitening;

    Verdict verdict;
    Reason reason;    /* for the verdict, or for giving up the last attempt */
    Variable culprit; /* the variable that messages force both ways */
    Event event;
    Variable last_moved;
    Measure measure; /* it changes at a hand-over */
    double progress; /* θ or γ */
    uint64_t steps, sweeps, flips, moves, fixes, releases;
    uint32_t attempt;     /* from 0 */
    uint32_t round;       /* fixed points sought so far in this attempt */
    uint32_t stage_steps; /* steps since the last move */
    uint32_t stage_limit; /* how many it may take */
    bool handed_over;     /* surveys have done their part */
    bool at_rest;         /* the messages are at a fixed point */

    bool has_converged; /* the last search for one succeeded */

    /* Σ or the entropy at fixed points; NAN until there is one. */
    double first_log_count, previous_log_count, latest_log_count;
    double residual_sigma;  /* at the last fixed point that was not trivial */
    uint32_t residual_free; /* and the free variables there */

    float recent_changes[RECENT_CHANGES]; /* a ring of event.change */
    uint64_t change_count;
};

/* The problem and the machine must outlive the run. */
Run *run_create(const Problem *problem, const Method *method, uint32_t seed, const Machine *machine,
                Error *error);
void run_free(Run *run);
/* The algorithm's, unless `rho` has turned beliefs into surveys, or the reverse. */
Measure run_first_measure(const Run *run);

/* Does nothing once the run is over. */
void run_step(Run *run);

/* There is a verdict, and a solution's whitening is done. */
static inline bool run_is_over(const Run *run)
{
    return run->verdict != VERDICT_OPEN && (run->verdict != VERDICT_SAT || run->whitening.finished);
}

/* Ends the run without an answer. */
void run_stop(Run *run, Reason reason);

/* For the algorithms. */

/* Gives up this attempt, and the run with it unless a retry is left. */
void run_fail(Run *run, Reason reason);
/* Hands `values` to the checker. If they pass, the run is solved. */
bool run_offer_values(Run *run);
/* Completes the partial assignment with any allowed values, and offers that. */
void run_offer_partial(Run *run);
/* Back to nothing fixed and random messages. */
void run_begin_attempt(Run *run);
/* first × factor^attempt */
double run_scaled_by_attempt(const Run *run, double first, double factor);
/* Moves the beliefs towards the current values, and publishes the share of values that differ from
 * `before`. */
void run_average_values(Run *run, const Value *before);

#endif
