/* The one product behind both messages of a not-all-equal constraint. */
#ifndef PROBLEM_KIND_NAE_H
#define PROBLEM_KIND_NAE_H

#include "problem/kind.h"

/* both[x] = the product of the numbers for colour x on the hyperedge's other edges: the chance that
 * all the other vertices have x. `said` has two numbers for each edge, from the first. */
static ALWAYS_INLINE void others_all_have(const Problem *problem, Incidence at, const double *said,
                                          double *both)
{
    double first = 1;
    double second = 1;
    const uint32_t own = at.edge - problem->first_edge[at.constraint];
    for (uint32_t j = 1, k = arity(problem, at.constraint); j < k; j++) {
        const size_t other = own + j < k ? own + j : own + j - k;
        first *= said[2 * other];
        second *= said[2 * other + 1];
    }
    both[0] = flush_tiny(first);
    both[1] = flush_tiny(second);
}

#endif
