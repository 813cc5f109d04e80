/* What bp-dec and the two sp-dec share: each round commits the most biased share of the free
 * variables. Ravanbakhsh and Greiner, JMLR 16 (2015), algorithm 1 and section 3.3. */
#ifndef RUN_GREEDY_H
#define RUN_GREEDY_H

#include "run/fixed_point.h"
#include "run/select.h"

#define GREEDY_OPTIONS "f=0.01,eps=0.001," SWEEP_OPTIONS ",retries=3,grow=4,shrink=1"

/* A retry gives the first fixed point more sweeps. */
void greedy_begin(Run *run);
/* Sweeps, and says whether it is time to plan a move. Messages that have not converged by the limit
 * are used as they stand. */
bool greedy_is_ready(Run *run);
uint32_t greedy_batch(const Run *run);
/* The value of a free variable that has the largest marginal, with that marginal as its bias. */
Choice likeliest_value(const Run *run, Variable v);
/* Plans to fix the variables with the largest marginals, each to its likeliest value. */
void plan_likeliest_values(Run *run);

/* An Algorithm's `moves_next` and `narrate`. */
bool must_break_symmetry(const Run *run);
Narration greedy_narrate(const Run *run, const Choice *choice);

#endif
