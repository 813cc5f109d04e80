/* Shares a sweep of the K-SAT kernel out among threads, wave by wave. The size of a wave depends on
 * the formula alone, so the number of threads cannot change a result. */
#ifndef INFERENCE_FAST_KSAT_WAVES_H
#define INFERENCE_FAST_KSAT_WAVES_H

#include "inference/fast/ksat_loops.h"

typedef struct {
    const KsatArrays *arrays;
    const Machine *machine;
    size_t wave_words;
    Update *updates; /* scratch: WORD_BITS / LANES for each word of a wave */
} Waves;

void waves_create(Waves *waves, const KsatArrays *arrays, const Machine *machine, Pool *pool);
/* Updates the clauses whose bits are set, clears the bits, and returns the largest change. */
double waves_update(const Waves *self, Word *due);

#endif
