/* Random numbers: GSL's taus2, with its state in a pool so that checkpoints include it. */
#ifndef BASE_RNG_H
#define BASE_RNG_H

#include <gsl/gsl_rng.h>

#include "base/pool.h"

typedef gsl_rng Rng;

/* Separate streams, so that an instance and a run with the same seed draw different numbers. */
typedef enum { STREAM_INSTANCE = 1, STREAM_RUN = 2 } Stream;

bool rng_create(Rng *rng, Pool *pool, uint32_t seed, Stream stream);

void rng_restart(Rng *rng, uint32_t seed, Stream stream);

/* In [0, 1). */
static inline double rng_uniform(Rng *rng)
{
    return gsl_rng_uniform(rng);
}

/* In 0 … count − 1, for a count of at least 1. */
static inline uint32_t rng_below(Rng *rng, uint32_t count)
{
    return (uint32_t)gsl_rng_uniform_int(rng, count);
}

static inline bool rng_chance(Rng *rng, double probability)
{
    return rng_uniform(rng) < probability;
}

/* An index drawn from probabilities that sum to 1; never one whose probability is 0. */
uint32_t rng_choose(Rng *rng, const double *probabilities, uint32_t count);

#endif
