/* Which values does a constraint still allow? Propagation, warnings and whitening all ask this. */
#ifndef INFERENCE_PROPAGATION_SUPPORT_H
#define INFERENCE_PROPAGATION_SUPPORT_H

#include "base/pool.h"
#include "problem/problem.h"

/* Room for one question and its answer. Arrays run over the constraint's own edge slots. */
typedef struct {
    const Problem *problem;
    bool *offered;   /* the question: the values each variable may take */
    bool *supported; /* the answer: those that fit some choice among the *others'* offers */
    uint32_t *tally;
} Support;

void support_create(Support *support, const Problem *problem, Pool *pool);
void support_compute(const Support *support, Constraint c);

/* Where an edge's values stand in those arrays. */
static inline size_t local_slot(const Problem *problem, Constraint c, Edge e)
{
    return edge_slot(problem, e) - edge_slot(problem, problem->first_edge[c]);
}

/* Adds 1 to objections[x] for each value x of this edge's variable that violates the constraint
 * while all the others keep their `values`. */
void add_objections(const Problem *problem, Incidence at, const Value *values,
                    uint32_t *objections);

#endif
