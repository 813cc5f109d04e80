/* Focused Metropolis search. Propose a random variable of a random violated clause, and accept the
 * flip with probability min(1, η^ΔE), where ΔE is the rise in violated clauses.
 * Seitz, Alava and Orponen, J. Stat. Mech. P06006 (2005). */
#include "run/walk.h"

static Variable fms_rule(const Walk *walk, uint32_t count, double eta, Rng *rng)
{
    const Variable v = walk->candidates[rng_below(rng, count)];
    double chance = 1;
    for (int64_t cost = walk_cost(walk, v); cost > 0; cost--)
        chance *= eta;
    return chance == 1 || rng_chance(rng, chance) ? v : NO_VARIABLE;
}

static void fms_step(Run *run)
{
    static const double tuned[] = {0.36, 0.29, 0.22}; /* for K = 3, 4, 5: docs/algorithms.md */
    walk_step(run, fms_rule, noise_for(run, run->method.settings.eta, tuned));
}

const Algorithm algorithm_fms = {
    .name = "fms",
    .title = "FMS",
    .summary = "focused Metropolis search: the costlier a flip, the rarer",
    .defaults = "eta=auto," WALK_OPTIONS,
    .advice = "try a longer walk, another eta, or bsp on a large random formula",
    .measure = MEASURE_VIOLATED,
    .needs_clauses = true,
    .alternative = "gibbs or pbp",
    .prepare = walk_prepare,
    .begin = walk_begin,
    .step = fms_step,
};
