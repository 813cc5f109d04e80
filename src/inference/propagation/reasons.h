/* Why each value was ruled out, so that a contradiction can be traced back to its choices. */
#ifndef INFERENCE_PROPAGATION_REASONS_H
#define INFERENCE_PROPAGATION_REASONS_H

#include "base/pool.h"
#include "problem/problem.h"

typedef struct {
    Constraint by; /* NO_CONSTRAINT for a choice */
    uint32_t when;
} Removal;

/* Zeroed, it keeps nothing. */
typedef struct {
    Removal *removals; /* by slot; stale for a value that is allowed */
    uint32_t clock;
} Reasons;

static inline void reasons_note(Reasons *reasons, size_t place, Constraint by)
{
    if (reasons->removals)
        reasons->removals[place] = (Removal){by, ++reasons->clock};
}

static inline Reasons reasons_create(const Problem *problem, const Machine *machine, Pool *pool)
{
    return (Reasons){machine->explains ? POOL_STATE(pool, Removal, slot_count(problem)) : NULL, 0};
}

#endif
