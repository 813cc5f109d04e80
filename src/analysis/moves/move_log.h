/* Every fix, implication and release of a run, with one entry for each variable. */
#ifndef ANALYSIS_MOVES_MOVE_LOG_H
#define ANALYSIS_MOVES_MOVE_LOG_H

#include "base/choices.h"
#include "base/vector.h"
#include "run/report.h"

#define MOVE_EVENTS(X)                                                                             \
    X(EVENT_FIX, "fix")                                                                            \
    X(EVENT_IMPLY, "imply")                                                                        \
    X(EVENT_RELEASE, "release")

typedef enum __attribute__((packed)) { MOVE_EVENTS(AS_ENUMERATOR) } MoveEvent;

/* Numbers that do not apply are NAN. */
typedef struct {
    uint64_t step;
    Variable variable;
    float bias, bias_when_fixed;
    /* Of the whole move: what its biases predict for Σ or the entropy, and the change that the next
     * fixed point showed. */
    float predicted, change;
    Value value;
    MoveEvent event;
} MoveEntry;

typedef struct {
    VECTOR(MoveEntry) entries;
    size_t limit;     /* On `entries`. Once it is reached, the next move drops the older half. */
    uint64_t dropped; /* entries dropped at the limit, or for want of memory */

    Value *values;     /* by variable, as the entries leave them */
    uint64_t frontier; /* steps up to here have been seen; a replay adds nothing */
    size_t awaiting;   /* how many of the last entries still lack their `change` */
    double log_count;  /* at the fixed point that the run stands at or has just left; else NAN */
} MoveLog;

bool move_log_create(MoveLog *log, const Problem *problem, size_t limit);
void move_log_free(MoveLog *log);

/* Call after every step, with the number that its entries are to have. */
void move_log_observe(MoveLog *log, const Run *run, uint64_t step);
/* Drops all entries, for a caller that has used them and does not need their `change`. */
void move_log_clear(MoveLog *log);
/* Drops the entries after this step, from which the run will take another course. */
void move_log_cut(MoveLog *log, const Run *run, uint64_t step);
/* How many entries lie at or before this step. */
size_t move_log_count(const MoveLog *log, uint64_t step);

Phrase move_event_name(MoveEvent event);

#endif
