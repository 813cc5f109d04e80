/* WalkSAT. In a random violated clause: flip a variable that breaks no other clause if there is
 * one; else, with probability p, any of them; else one that breaks the fewest.
 * Selman, Kautz and Cohen, AAAI (1994). */
#include "algorithms/local_search.h"

static Variable walksat_rule(const Walk *walk, uint32_t count, double p, Rng *rng)
{
    uint32_t fewest = UINT32_MAX;
    uint32_t ties = 0;
    for (uint32_t k = 0; k < count; k++) {
        const uint32_t breaks = walk->breaks[walk->candidates[k]];
        ties = breaks < fewest ? 1 : ties + (breaks == fewest);
        fewest = MIN(fewest, breaks);
    }
    if (fewest > 0 && rng_chance(rng, p))
        return walk->candidates[rng_below(rng, count)];

    uint32_t skip = ties > 1 ? rng_below(rng, ties) : 0;
    const Variable *v = walk->candidates;
    while (walk->breaks[*v] != fewest || skip-- > 0)
        v++;
    return *v;
}

void walksat_step(Run *run)
{
    static const double tuned[] = {0.57, 0.38, 0.3}; /* for K = 3, 4, 5: docs/algorithms.md */
    walk_step(run, walksat_rule, noise_for(run, run->method.settings.p, tuned));
}

const Algorithm algorithm_walksat = {
    .name = "walksat",
    .title = "WalkSAT",
    .hue = HUE_OCHRE,
    .summary = "local search: flip the variable that breaks least, or a random one",
    .defaults = "p=auto," WALK_OPTIONS,
    .advice = "try a longer walk, or bsp on a large random formula",
    .measure = MEASURE_VIOLATED,
    .needs_clauses = true,
    .alternative = "fms or pbp",
    .prepare = walk_prepare,
    .begin = walk_begin,
    .end = walk_end,
    .step = walksat_step,
};
