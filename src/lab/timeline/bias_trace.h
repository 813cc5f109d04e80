/* One variable's bias through the whole of a timeline.
 *
 * Keeping every variable's would cost more than the runs themselves. So a second timeline replays
 * them in the background, and notes only the variable that is asked for. */
#ifndef LAB_TIMELINE_BIAS_TRACE_H
#define LAB_TIMELINE_BIAS_TRACE_H

#include "lab/timeline/timeline.h"

/* At a fixed point. */
typedef struct {
    uint64_t tick;
    float progress, bias;
    bool is_fixed;
} BiasPoint;

/* A move of the variable itself, or the neighbour's move that hurt it most while it was fixed. */
typedef struct {
    uint32_t track;
    BiasPoint at; /* with the bias that the move left */
    MoveEvent event;
    Variable moved;
    Value value;
    float bias_before;  /* when it was fixed; for a neighbour's move, just before that */
    Constraint through; /* the clause that they share; NO_CONSTRAINT for its own move */
} TraceEvent;

typedef struct {
    VECTOR(BiasPoint) points;
    uint64_t last_move; /* its tick */
    double *support;    /* that each clause gave its value at the last fixed point */
    /* Of ln b, while it was fixed: the largest after a neighbour's move, the sum of all, and the
     * sum of those that no neighbour's move explains. */
    double worst_fall, all_falls, distant_falls;
} TraceLine;

typedef struct {
    bool is_begun;
    bool has_replay; /* its creation has been tried */
    bool has_failed; /* memory ran out */
    Variable variable;
    Machine machine;
    Timeline replay;

    TraceLine lines[MAX_TRACKS];
    VECTOR(TraceEvent) events; /* in order of time */
    size_t cursor;             /* 1 + the event that the user has moved to, or 0 */
} BiasTrace;

/* Not for other constraints than clauses, or where one step would keep a key waiting. */
bool bias_trace_is_possible(const Problem *problem);
bool bias_trace_is_behind(const BiasTrace *trace, const Timeline *timeline, Variable v);
/* Replays one tick. False after it has only turned to a new variable: starting the runs comes next
 * and takes a while, so a frame should be drawn first. */
bool bias_trace_step(BiasTrace *trace, const Timeline *timeline, Variable v);
/* When the timeline's past or future changes. */
void bias_trace_forget(BiasTrace *trace);
/* At first it is on the sharpest fall, or else on the last event. NULL if there is none. */
const TraceEvent *bias_trace_cursor(const BiasTrace *trace);

#endif
