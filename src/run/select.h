/* Choosing the variables of a move. plan_best is inline so that the compiler can inline `judge`
 * too, which BSP calls for every candidate at every move. */
#ifndef RUN_SELECT_H
#define RUN_SELECT_H

#include "run/run.h"

/* What a move would do to this variable, and the bias that it is ranked by. The screen takes a bias
 * to be the share of solutions or clusters that the choice keeps. */
typedef Choice (*Judge)(const Run *run, Variable v);

/* Plans to fix or restrict the `count` free variables of largest bias, or to release the `count`
 * fixed ones of smallest bias. */
static ALWAYS_INLINE void plan_best(Run *run, MoveKind kind, uint32_t count, Judge judge)
{
    enum { CHUNK = 256 };
    const uint32_t n = run->problem->variable_count;
    Plan *const plan = &run->plan;
    plan_begin(plan, kind, count);
    for (Variable first = 0; first < n; first += CHUNK) {
        /* Listed without a branch, since the processor cannot predict which variables are free. */
        Variable eligible[CHUNK];
        uint32_t listed = 0;
        for (Variable v = first; v < MIN(first + CHUNK, n); v++) {
            eligible[listed] = v;
            listed += is_free(&run->partial, v) != (kind == MOVE_RELEASE);
        }
        for (uint32_t k = 0; k < listed; k++) {
            const Choice choice = judge(run, eligible[k]);
            if (plan->count < count || (kind == MOVE_RELEASE ? choice.bias < plan->choices[0].bias
                                                             : choice.bias > plan->choices[0].bias))
                plan_offer(plan, choice);
        }
    }
    plan_end(plan);
}

#endif
