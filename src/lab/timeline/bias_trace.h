/* One variable's bias through the whole of a timeline.
 *
 * Storing every variable's bias would cost more than the runs themselves. So a second timeline
 * replays the runs in the background, and notes only the variable that is asked for. */
#ifndef LAB_TIMELINE_BIAS_TRACE_H
#define LAB_TIMELINE_BIAS_TRACE_H

#include "lab/timeline/timeline.h"

/* The variable's bias at one fixed point. */
typedef struct {
    uint64_t tick;
    float progress, bias;
    bool is_fixed;
} BiasPoint;

/* A move of the traced variable, or the neighbour's move that lowered its bias most while it was
 * fixed. */
typedef struct {
    uint32_t track;
    BiasPoint at; /* with the bias that the move left */
    MoveEvent event;
    Variable moved;
    Value value;
    float bias_before;  /* when the variable was fixed, or just before the neighbour's move */
    Constraint through; /* the clause shared with the neighbour; otherwise NO_CONSTRAINT */
} TraceEvent;

typedef struct {
    VECTOR(BiasPoint) points;
    uint64_t last_move; /* the tick of the run's last move */
    double *support;    /* by clause, at the last fixed point; see find_harmful_neighbour */
    /* Falls in ln b while the variable was fixed: the largest after a neighbour's move, the sum of
     * all falls, and the sum of those that no neighbour's move explains. */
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

/* False for a problem so large that one step of the replay would delay keys. */
bool bias_trace_is_possible(const Problem *problem);
bool bias_trace_is_behind(const BiasTrace *trace, const Timeline *timeline, Variable v);
/* Replays one tick. Returns false on failure, and also when it has only switched to a new variable:
 * the next call creates the runs, which is slow, so a frame should be drawn first. */
bool bias_trace_step(BiasTrace *trace, const Timeline *timeline, Variable v);
/* Frees the trace. Call it when the timeline's setup changes. */
void bias_trace_forget(BiasTrace *trace);
/* The event at the cursor. Until the user moves the cursor, that is the sharpest fall, or else the
 * last event. NULL if there are no events. */
const TraceEvent *bias_trace_cursor(const BiasTrace *trace);

#endif
