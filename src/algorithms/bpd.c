/* BP-guided decimation in random order. Montanari, Ricci-Tersenghi and Semerjian (2007).
 *
 *     for each variable, in random order
 *         run BP, converged or not
 *         draw the variable's value from its marginal, and propagate
 *
 * With exact marginals this would sample solutions uniformly. θ is the share of variables picked so
 * far, and φ ≥ θ the share that is fixed or implied: near the threshold,
 * φ jumps in an avalanche. */
#include "algorithms/fixed_point.h"

struct AlgorithmState {
    Variable *order; /* the picked ones first */
    uint32_t picked;
};

static bool bpd_prepare(Run *run)
{
    run->own = POOL_STATE(&run->pool, AlgorithmState, 1);
    Variable *const order = POOL_STATE(&run->pool, Variable, run->problem->variable_count);
    if (!run->own || !order)
        return false;
    for (Variable v = 0; v < run->problem->variable_count; v++)
        order[v] = v;
    run->own->order = order;
    return true;
}

static Variable pick(Run *run)
{
    AlgorithmState *const own = run->own;
    const uint32_t n = run->problem->variable_count;
    const uint32_t k = own->picked + rng_below(&run->rng, n - own->picked);
    const Variable v = own->order[k];
    own->order[k] = own->order[own->picked];
    own->order[own->picked++] = v;
    run->progress = share(own->picked, n);
    return v;
}

static void bpd_step(Run *run)
{
    if (sweep_once(run) == STILL_MOVING)
        return;
    if (free_count(&run->partial) == 0) {
        run_offer_partial(run);
        return;
    }
    /* An implied variable counts towards θ, but there is nothing to draw. */
    Variable v = pick(run);
    while (!is_free(&run->partial, v))
        v = pick(run);

    double spare[4];
    const double *const marginal = messages_beliefs(run->messages, v, spare).marginal;
    const Value x = (Value)rng_choose(&run->rng, marginal, domain_size(run->problem, v));
    plan_one(&run->plan, MOVE_FIX_DRAWN, (Choice){.variable = v, .value = x, .bias = marginal[x]});
}

const Algorithm algorithm_bpd = {
    .name = "bpd",
    .title = "BPD",
    .summary = "BP-guided decimation: random order, values drawn from the marginals",
    .defaults = "eps=0.001,limit=200,damping=0,update=sequential,kernel=auto",
    .advice = "try another seed, or bp-dec or pbp, which reach further",
    .rule = RULE_BELIEF,
    .measure = MEASURE_ENTROPY,
    .pace = PACE_PICKED,
    .prepare = bpd_prepare,
    .step = bpd_step,
};
