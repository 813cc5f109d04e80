/* Max-product message passing, where a message is a set of values.
 *
 * A constraint vetoes the values of a variable that it cannot support. A variable offers each
 * constraint the values that no *other* constraint vetoes. Started with no vetoes this is warning
 * propagation, and vetoes are only ever added. Started from a solution it is whitening, and vetoes
 * are only ever lifted. Only constraints whose offers changed are visited. */
#ifndef INFERENCE_PROPAGATION_WARNINGS_H
#define INFERENCE_PROPAGATION_WARNINGS_H

#include "base/choices.h"
#include "inference/propagation/reasons.h"
#include "problem/kind.h"

#define UPDATE_ORDERS(X)                                                                           \
    X(UPDATE_SEQUENTIAL, "sequential")                                                             \
    X(UPDATE_PARALLEL, "parallel")

typedef enum { UPDATE_ORDERS(AS_ENUMERATOR) } UpdateOrder;

#define NO_LIMIT UINT32_MAX

typedef enum { WAY_IN, WAY_OUT } Way; /* to a variable, and from it */

typedef struct {
    Edge edge;
    Way way;
} Passage;

typedef struct {
    const Problem *problem;
    const Machine *machine;
    bool has_begun;
    uint32_t forced_count; /* variables with just one value left */
    Variable conflict;     /* one with none left, or NO_VARIABLE */

    bool *vetoed;        /* by edge slot */
    uint32_t *vetoes;    /* by slot: how many constraints veto this value */
    uint16_t *remaining; /* by variable: values without a veto */

    Constraint *due; /* to visit in the next round */
    uint32_t due_count;
    bool *is_due;

    Constraint *visited; /* scratch: the last round's constraints */
    uint32_t visited_count;
    bool *fresh; /* scratch, by edge slot: vetoes computed but not yet sent */
    Support support;

    Reasons reasons;
    uint32_t allowance; /* vetoes that may still change, or NO_LIMIT */
    Edge last;          /* the edge on which a veto last changed */
} Warnings;

/* No vetoes yet, and every constraint due. */
bool warnings_create(Warnings *warnings, const Problem *problem, const Machine *machine,
                     Pool *pool);

/* Starts again, with a veto from outside on each value that `allowed` lacks. */
void warnings_impose(Warnings *warnings, const bool *allowed);

/* Visits the constraints that are due, and says whether any veto changed. With `values`, each
 * variable offers only its own value. */
bool warnings_round(Warnings *warnings, UpdateOrder order, const Value *values);

/* The variable's one remaining value, or NO_VALUE while it has several. With none left it is the
 * value that was vetoed last, if reasons are kept. */
Value warnings_forced_value(const Warnings *warnings, Variable v);

/* Does this edge's variable offer x to the edge's constraint? */
static inline bool warnings_offer(const Warnings *warnings, Edge e, Value x)
{
    const Problem *const problem = warnings->problem;
    const uint32_t own_veto = warnings->vetoed[edge_slot(problem, e) + x];
    return warnings->vetoes[slot(problem, variable_at(problem, e)) + x] == own_veto;
}

#endif
