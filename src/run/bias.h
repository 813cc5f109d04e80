/* The present biases of a run's variables. Computing them changes nothing in the run.
 *
 * A fixed variable's bias is the share of clusters, or under BP of solutions, that would allow its
 * value if it alone were free: for a Boolean, b = 1 − w(the other value). BSP releases those of
 * lowest b. */
#ifndef RUN_BIAS_H
#define RUN_BIAS_H

#include "run/report.h"

/* A release within this many moves of the fix has only undone it. */
enum { RECENT_MOVES = 3 };

/* Is it passing BP or SP messages on clauses, or is it SID or BSP? If not, every bias here is
 * NAN. */
bool run_has_biases(const Run *run);
/* Is it a decimation that has handed over to local search, or is solved? */
bool run_is_past_choosing(const Run *run);
/* The b of one value, whether the variable is free or fixed. */
double run_value_bias(const Run *run, Variable v, Value x);
/* The b of a fixed variable's value, or of a free one's better value. */
double run_bias(const Run *run, Variable v);
/* The highest bias of a free variable, looking at one variable in `stride`. */
double run_best_free_bias(const Run *run, uint32_t stride);
typedef struct {
    double lowest; /* the least b; NAN if nothing is fixed */
    double cost;   /* the sum of −ln b: how much Σ the choices are costing */
} ChoiceCost;

/* Counts one more fixed variable, which stands for `weight` of them. */
void choice_cost_add(ChoiceCost *sum, double bias, uint32_t weight);
/* Of the fixed variables, looking at one in `stride`. */
ChoiceCost run_choice_cost(const Run *run, uint32_t stride);
/* The chosen variable of lowest bias, if a free one would be a better choice; or NO_VARIABLE. */
Variable run_worst_choice(const Run *run);

/* The change in Σ or the entropy that the biases of the last step's move predict: ln b for each
 * fix, and −ln b for each release. NAN for any other step. */
double run_predicted_change(const Run *run);

/* The functions below need `machine->explains`. */

/* The number of moves since the variable was last fixed or implied. */
uint64_t run_fix_age(const Run *run, Variable v);
/* Has its bias really fallen since it was fixed, and not just been overtaken by better ones? */
bool is_regretted(const Run *run, const Choice *release);
/* The first such variable that the last step released, or NO_VARIABLE. */
Variable run_regretted(const Run *run);
/* Has the last step fixed v again, to the other value? */
bool run_has_flipped(const Run *run, Variable v);
/* The first such variable, or NO_VARIABLE. */
Variable run_flipped(const Run *run);

#endif
