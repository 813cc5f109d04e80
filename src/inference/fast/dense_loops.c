/* Each stage of a batch is a plain loop of known length, which the compiler turns into vector code,
 * once for each kind of processor. Short loops also let the processor overlap many divisions. */
#include "inference/fast/dense_loops.h"

#include <stdlib.h>
#include <string.h>

#include "inference/messages/pull.h"

enum {
    MOST_EDGES = DENSE_MAX_K * BATCH,
    STRIDE = 32,                /* edges */
    FLOAT_BITS = 23,            /* of a float's fraction */
    LARGEST_LOG = 24 * HALVING, /* a float cannot tell 1 − 2^−24 from 1 */
    STRONGEST_PULL = MOST_PULL_BITS * HALVING
};

static ALWAYS_INLINE int32_t bits_of(float x)
{
    int32_t bits = 0;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}

static ALWAYS_INLINE float float_of(int32_t bits)
{
    float x = 0;
    memcpy(&x, &bits, sizeof x);
    return x;
}

/* p = 2^(−log / HALVING). The whole part of that power goes into the float's exponent, and a fitted
 * cubic gives the fractional part, to 2 parts in 10⁴. */
static ALWAYS_INLINE float probability_of(Log log)
{
    const float f = (float)(log & (HALVING - 1)) * (1.0F / HALVING);
    const float rest = 1 - f * (0.6929177F + f * (-0.2358989F + f * 0.0432103F));
    return float_of(bits_of(rest) - (log >> UNIT_BITS) * (1 << FLOAT_BITS));
}

/* The reverse, for p from 0 to 1. */
static ALWAYS_INLINE Log log_of(float p)
{
    /* p × 2^halvings lies between ½ and 1. */
    const int32_t halvings = 126 - ((bits_of(p) - 1) >> FLOAT_BITS);
    const float t = 1 - float_of(bits_of(p) + halvings * (1 << FLOAT_BITS));
    const float rest =
        t * (1.4421579F * HALVING +
             t * (0.7516119F * HALVING + t * (0.2203361F * HALVING + t * (1.0113340F * HALVING))));
    return halvings * HALVING + (Log)(rest + 0.5F);
}

Log dense_log(double probability)
{
    return log_of((float)probability);
}

typedef struct {
    Log negated, plain;
} Pair;

static ALWAYS_INLINE void prefetch_sums(const Log *sums, const Literal *literals)
{
    UNROLLED
    for (size_t e = 0; e < STRIDE; e++)
        __builtin_prefetch(sums + literals[e], 1);
}

/* m = r / (1 + r), with r = (πS / πU) (1 − ρ πU), as in kernel_clause.c. */
static ALWAYS_INLINE void speak(const Pair *restrict pairs, const Literal *restrict literals,
                                const ShortLog *restrict warnings, float rho, float *restrict m)
{
    for (size_t e = 0; e < STRIDE; e++) {
        const Log log_odds = pairs[e].plain - pairs[e].negated;
        const Log own_log_odds = literals[e] & 1 ? log_odds : -log_odds;
        const Log opposite = pairs[e].negated + (literals[e] & 1 ? 0 : log_odds);
        const Log ratio = own_log_odds - warnings[e];
        const float r = probability_of(CLAMP(ratio, -LARGEST_LOG, LARGEST_LOG)) *
                        (1 - rho * probability_of(MIN(opposite, LARGEST_LOG)));
        m[e] = r / (1 + r);
    }
}

/* 1 − η, from the other m of each clause. */
static ALWAYS_INLINE void form_warnings(const float *restrict m, float *restrict one_minus_eta,
                                        size_t k)
{
    for (size_t c = 0; c < BATCH; c++) {
        UNROLLED
        for (size_t j = 0; j < k; j++) {
            float eta = m[(j + 1) % k * BATCH + c];
            UNROLLED
            for (size_t other = 2; other < k; other++)
                eta *= m[(j + other) % k * BATCH + c];
            one_minus_eta[j * BATCH + c] = 1 - eta;
        }
    }
}

/* Stores the new 1 − η as Logs, and their changes. Returns the largest change of η, to first order,
 * in the units of a Log. */
static ALWAYS_INLINE Log store(const float *restrict one_minus_eta, ShortLog *restrict warnings,
                               Log *restrict changes, size_t edges)
{
    Log largest = 0;
    for (size_t e = 0; e < edges; e++) {
        const Log exact = log_of(one_minus_eta[e]);
        const Log fresh = MIN(exact, UINT16_MAX);
        changes[e] = fresh - warnings[e];
        warnings[e] = (ShortLog)fresh;
        const Log size = abs((Log)((float)changes[e] * one_minus_eta[e]));
        largest = MAX(largest, size);
    }
    return largest;
}

static ALWAYS_INLINE double update_batches(const DenseArrays *arrays, Span batches, size_t k)
{
    const size_t edges = k * BATCH;
    const bool exceeds_cache = arrays->variable_count > 50000;
    Log *const sums = arrays->sums;
    _Alignas(64) Pair pairs[MOST_EDGES];
    _Alignas(64) float m[MOST_EDGES];
    _Alignas(64) float one_minus_eta[MOST_EDGES];
    _Alignas(64) Log changes[MOST_EDGES];
    Log largest = 0;
    for (size_t batch = batches.first; batch < batches.end; batch++) {
        const Literal *const literals = arrays->literals + batch * edges;
        ShortLog *const warnings = arrays->warnings + batch * edges;
        UNROLLED
        for (size_t e = 0; e < edges; e++)
            memcpy(&pairs[e], sums + (literals[e] & ~1U), sizeof *pairs);
        /* Prefetch the next batch's sums a few at a time, so that they arrive during this batch's
         * arithmetic. */
        for (size_t first = 0; first < edges; first += STRIDE) {
            if (exceeds_cache)
                prefetch_sums(sums, literals + edges + first);
            speak(pairs + first, literals + first, warnings + first, arrays->rho, m + first);
        }
        form_warnings(m, one_minus_eta, k);
        const Log change = store(one_minus_eta, warnings, changes, edges);
        largest = MAX(largest, change);
        UNROLLED
        for (size_t e = 0; e < edges; e++)
            sums[literals[e]] += changes[e];
    }
    return smaller(largest * (0.693 / HALVING), 1);
}

static ALWAYS_INLINE double update(const DenseArrays *arrays, Span batches)
{
    return arrays->k == 3   ? update_batches(arrays, batches, 3)
           : arrays->k == 4 ? update_batches(arrays, batches, 4)
                            : update_batches(arrays, batches, 5);
}

static ALWAYS_INLINE void set_pull(Pair *pair, Log *pull, Log fresh)
{
    pair->plain += MAX(fresh, 0) - MAX(*pull, 0);
    pair->negated += MAX(-fresh, 0) - MAX(-*pull, 0);
    *pull = fresh;
}

static ALWAYS_INLINE void aim_surveys(Pair *restrict pairs, Log *restrict pulls, size_t count,
                                      Log size)
{
    for (size_t v = 0; v < count; v++)
        set_pull(&pairs[v], &pulls[v], pairs[v].plain - pairs[v].negated > pulls[v] ? size : -size);
}

static ALWAYS_INLINE void aim_beliefs(Pair *restrict pairs, Log *restrict pulls, size_t count,
                                      float share)
{
    for (size_t v = 0; v < count; v++) {
        const Log log_odds =
            CLAMP(pairs[v].plain - pairs[v].negated, -STRONGEST_PULL, STRONGEST_PULL);
        set_pull(&pairs[v], &pulls[v], (Log)(share * (float)log_odds));
    }
}

static ALWAYS_INLINE void decide(const Pair *restrict pairs, Value *restrict values, size_t count)
{
    for (size_t v = 0; v < count; v++)
        values[v] = pairs[v].plain > pairs[v].negated;
}

/* NOLINTBEGIN(bugprone-macro-parentheses): `target` is an attribute */
#define DEFINE_LOOPS(name, target)                                                                 \
    target static double update_##name(const DenseArrays *arrays, Span batches)                    \
    {                                                                                              \
        return update(arrays, batches);                                                            \
    }                                                                                              \
    target static void aim_surveys_##name(const DenseArrays *arrays, Log size)                     \
    {                                                                                              \
        aim_surveys((Pair *)arrays->sums, arrays->pulls, arrays->variable_count, size);            \
    }                                                                                              \
    target static void aim_beliefs_##name(const DenseArrays *arrays, float share)                  \
    {                                                                                              \
        aim_beliefs((Pair *)arrays->sums, arrays->pulls, arrays->variable_count, share);           \
    }                                                                                              \
    target static void decide_##name(const DenseArrays *arrays, Value *values)                     \
    {                                                                                              \
        decide((const Pair *)arrays->sums, values, arrays->variable_count);                        \
    }                                                                                              \
    static const DenseLoops name = {update_##name, aim_surveys_##name, aim_beliefs_##name,         \
                                    decide_##name}
/* NOLINTEND(bugprone-macro-parentheses) */

DEFINE_LOOPS(portable, );
#ifdef __x86_64__
DEFINE_LOOPS(avx2, __attribute__((target("avx2"))));
DEFINE_LOOPS(avx512, __attribute__((target("avx512f,avx512bw,avx512vl"))));
#endif

const DenseLoops *dense_loops(const Machine *machine)
{
#ifdef __x86_64__
    if (!machine->portable && __builtin_cpu_supports("avx512bw") &&
        __builtin_cpu_supports("avx512vl"))
        return &avx512;
    if (!machine->portable && __builtin_cpu_supports("avx2"))
        return &avx2;
#else
    (void)machine;
#endif
    return &portable;
}
