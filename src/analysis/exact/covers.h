/* The covers of a formula, which are what SP counts.
 *
 * A cover gives each variable false, true or ∗. Every clause has a true literal or at least two ∗,
 * and every variable that is not ∗ is the only true literal of some clause whose other literals are
 * all false. These are the fixed points of warning propagation. A cover is true if some solution
 * agrees with it, and otherwise false. */
#ifndef ANALYSIS_EXACT_COVERS_H
#define ANALYSIS_EXACT_COVERS_H

#include "problem/problem.h"

#define COVERS_BUDGET 2e9 /* in edges looked at: a few seconds */

enum { KEPT_COVERS = 64 };

typedef struct {
    bool is_known; /* false over budget, or out of memory */
    uint64_t count, true_count;
    double *frozen; /* by slot: the share of the covers that have this value */

    /* The first that were found. */
    Value *values; /* one after another, with NO_VALUE for ∗ */
    bool is_true[KEPT_COVERS];
} Covers;

/* For clauses only. With `allowed`, by slot, it counts the covers of the residual formula. */
Covers covers_count(const Problem *problem, const bool *allowed, double budget);
void covers_free(Covers *covers);

#endif
