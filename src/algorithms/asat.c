/* ASAT. Propose a random variable of a random violated clause. Flip it if that violates no more
 * clauses than before, and otherwise with probability p, whatever the cost.
 * Ardelius and Aurell, Phys. Rev. E 74, 037702 (2006). */
#include "run/walk.h"

static Variable asat_rule(const Walk *walk, uint32_t count, double p, Rng *rng)
{
    const Variable v = walk->candidates[rng_below(rng, count)];
    return walk_cost(walk, v) <= 0 || rng_chance(rng, p) ? v : NO_VARIABLE;
}

static void asat_step(Run *run)
{
    static const double tuned[] = {0.21, 0.11, 0.07}; /* for K = 3, 4, 5: docs/algorithms.md */
    walk_step(run, asat_rule, noise_for(run, run->method.settings.p, tuned));
}

const Algorithm algorithm_asat = {
    .name = "asat",
    .title = "ASAT",
    .hue = HUE_PINK,
    .summary = "local search: any harmless flip, and a harmful one now and then",
    .defaults = "p=auto," WALK_OPTIONS,
    .advice = "try a longer walk, another p, or bsp on a large random formula",
    .measure = MEASURE_VIOLATED,
    .needs_clauses = true,
    .alternative = "fms or pbp",
    .prepare = walk_prepare,
    .begin = walk_begin,
    .end = walk_end,
    .step = asat_step,
};
