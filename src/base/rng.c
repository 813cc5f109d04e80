#include "base/rng.h"

/* One-to-one, so that neighbouring seeds start far apart and no two share a start. */
static uint32_t scramble(uint32_t x)
{
    for (int round = 0; round < 3; round++)
        x = (x ^ x >> 15) * 0x9E3779B1U + 1;
    return x;
}

void rng_restart(Rng *rng, uint32_t seed, Stream stream)
{
    gsl_rng_set(rng, scramble(scramble(seed) + (uint32_t)stream));
}

bool rng_create(Rng *rng, Pool *pool, uint32_t seed, Stream stream)
{
    rng->type = gsl_rng_taus2;
    rng->state = pool_take(pool, 1, gsl_rng_taus2->size, MEMORY_STATE);
    if (!rng->state)
        return false;
    rng_restart(rng, seed, stream);
    return true;
}

uint32_t rng_choose(Rng *rng, const double *probabilities, uint32_t count)
{
    /* This loop has no early exit, since the processor could not predict where it would come. */
    double left = rng_uniform(rng);
    uint32_t chosen = 0;
    for (uint32_t k = 0; k + 1 < count; k++) {
        left -= probabilities[k];
        chosen += left >= 0;
    }
    while (chosen > 0 && probabilities[chosen] == 0) /* rounding left a little over */
        chosen--;
    return chosen;
}
