/* A toy algorithm: at each BP fixed point, fix the variables whose marginals are most uneven. */
#include "run/fixed_point.h"
#include "run/select.h"

static Choice likeliest_value(const Run *run, Variable v)
{
    const double *const marginal = run->beliefs.marginal + slot(run->problem, v);
    const Value x = largest_at(marginal, domain_size(run->problem, v));
    return (Choice){.variable = v, .value = x, .bias = marginal[x]};
}

static void toy_step(Run *run)
{
    if (run->partial.live_count == 0)
        run_offer_partial(run);
    else if (sweep_once(run) != STILL_MOVING)
        plan_best(run, MOVE_FIX_BIASED,
                  batch_size(run->method.settings.f, run->problem->variable_count),
                  likeliest_value);
}

const Algorithm algorithm_toy = {
    .name = "toy",
    .title = "Toy",
    .summary = "fix the variables that BP is surest of",
    .defaults = "f=0.01,eps=0.01," SWEEP_OPTIONS,
    .messages = {.rule = RULE_BELIEF},
    .measure = MEASURE_ENTROPY,
    .progress_axis = PROGRESS_FIXED,
    .step = toy_step,
};
