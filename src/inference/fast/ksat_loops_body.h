/* The loops that ksat_loops.h declares, compiled once for each vector width. Lanes never mix, so
 * the width cannot change a result. */
#include <math.h>
#include <string.h>

#include "base/simd.h"
#include "inference/fast/ksat_loops.h"

enum { VECTORS = LANES / SIMD_WIDTH, AHEAD = 24 /* clauses */ };

/* LANES clauses, transposed so that one vector holds the j-th literal of several clauses. */
typedef struct {
    Doubles m[VECTORS][KSAT_MAX_K];
    Doubles one_minus_eta[VECTORS][KSAT_MAX_K];
    Mask is_free[VECTORS][KSAT_MAX_K];
} Inputs;

/* 1 − ρπ, from a scaled π. */
SIMD_INLINE Doubles push_of(Doubles pi, Doubles scaled_rho)
{
    return max_of(1 - max_of(pi, all(1)) * scaled_rho, all(0));
}

/* m[i→a] on every edge, as in field.h. A literal fixed true has a negative π, which counts as 0 and
 * makes m = 0 for it and m = 1 for its negation. */
SIMD_INLINE void read_inputs(const KsatArrays *arrays, const Constraint *clauses, Inputs *inputs,
                             Update *update, size_t k)
{
    const double *const pi = arrays->pi;
    const Doubles scaled_rho = all(arrays->rho / PI_ONE);
    UNROLLED
    for (size_t group = 0; group < VECTORS; group++, clauses += SIMD_WIDTH) {
#define LITERALS(lane) (arrays->problem->literal_at + clauses[lane] * k)
#define FACTORS(lane) (arrays->one_minus_eta + clauses[lane] * k)
        const Literal *const literal_rows[] = EACH_LANE(LITERALS);
        const float *const factor_rows[] = EACH_LANE(FACTORS);
        UNROLLED
        for (size_t j = 0; j < k; j++) {
#define LITERAL(lane) literal_rows[lane][j]
#define SAME(lane) pi[literals[lane]]
#define OPPOSITE(lane) pi[literals[lane] ^ 1]
#define FACTOR(lane) factor_rows[lane][j]
            const size_t literals[] = EACH_LANE(LITERAL);
            const Doubles same = EACH_LANE(SAME);
            const Doubles opposite = EACH_LANE(OPPOSITE);
            const Doubles one_minus_eta = widen((Floats)EACH_LANE(FACTOR));
            const Doubles against = max_of(same, all(0)) * push_of(opposite, scaled_rho);
            inputs->m[group][j] = against / (against + max_of(opposite, all(0)) * one_minus_eta);
            inputs->one_minus_eta[group][j] = one_minus_eta;
            inputs->is_free[group][j] = (Mask)(min_of(same, opposite) > 0);
        }
        memcpy(update->clause + group * SIMD_WIDTH, clauses, SIMD_WIDTH * sizeof *clauses);
    }
}

/* η[a→i] on every edge. Fixed variables get theirs too, which keeps their biases ready for a
 * release. Returns the largest change on a free edge. */
SIMD_INLINE Doubles write_outputs(const KsatArrays *arrays, const Inputs *inputs, size_t group,
                                  Update *update, size_t k)
{
    const Doubles *const m = inputs->m[group];
    const Doubles floor = all(arrays->floor);
    const size_t first_lane = group * SIMD_WIDTH;
    Doubles before[KSAT_MAX_K + 1]; /* products of the first so many m */
    before[0] = all(1);
    UNROLLED
    for (size_t j = 0; j < k; j++)
        before[j + 1] = before[j] * m[j];

    const Doubles holds = max_of(1 - before[k], floor);
    Doubles after = all(1);
    Doubles overlap = all(1);
    Doubles change = all(0);
    Mask free_seen = {0};
    UNROLLED
    for (size_t back = 1; back <= k; back++) {
        const size_t j = k - back;
        const Mask is_free = inputs->is_free[group][j];
        const Doubles old = inputs->one_minus_eta[group][j];
        const Floats one_minus_eta = narrow(max_of(1 - before[j] * after, floor));
        store_floats(update->one_minus_eta[j] + first_lane, one_minus_eta);
        store(update->factor[j] + first_lane, widen(one_minus_eta) / old);
        change = max_of(change, where(is_free, abs_of(widen(one_minus_eta) - old)));
        after *= m[j];
        /* m η is the same on every free edge, so a clause with f free variables adds (1 − f) ln(1 −
         * ∏ m) to Σ. */
        overlap *= either(free_seen & is_free, holds, all(1));
        free_seen |= is_free;
    }
    store_floats(update->overlap + first_lane, narrow(max_of(overlap, all(1e-30))));
    return change;
}

SIMD_INLINE void store_messages(const KsatArrays *arrays, const Update *update, size_t k)
{
    float *const one_minus_eta = arrays->one_minus_eta;
    float *const overlap = arrays->overlap;
    UNROLLED
    for (size_t lane = 0; lane < LANES; lane++) {
        const size_t c = update->clause[lane];
        overlap[c] = update->overlap[lane];
        UNROLLED
        for (size_t j = 0; j < k; j++)
            one_minus_eta[c * k + j] = update->one_minus_eta[j][lane];
    }
}

/* Prefetches the products of the next clauses, and for the literals of those after them. */
SIMD_INLINE void look_ahead(const KsatArrays *arrays, const Constraint *clauses, size_t k)
{
    const Literal *const literal_at = arrays->problem->literal_at;
    for (size_t lane = 0; lane < LANES; lane++) {
        __builtin_prefetch(literal_at + clauses[AHEAD + lane] * k);
        __builtin_prefetch(arrays->overlap + clauses[AHEAD + lane]);
        __builtin_prefetch(arrays->one_minus_eta + clauses[AHEAD + lane] * k);
        UNROLLED
        for (size_t j = 0; j < k; j++)
            __builtin_prefetch(arrays->pi + literal_at[clauses[lane] * k + j]);
    }
}

SIMD_INLINE double update_listed(const KsatArrays *arrays, const Constraint *clauses,
                                 uint32_t count, Update *update, size_t k)
{
    const bool exceeds_cache = arrays->problem->variable_count > 20000;
    Doubles change = all(0);
    for (uint32_t done = 0; done < count; done += LANES, update++) {
        Inputs inputs;
        update->count = MIN(count - done, LANES);
        if (exceeds_cache)
            look_ahead(arrays, clauses + done + AHEAD, k);
        read_inputs(arrays, clauses + done, &inputs, update, k);
        UNROLLED
        for (size_t group = 0; group < VECTORS; group++)
            change = max_of(change, write_outputs(arrays, &inputs, group, update, k));
        store_messages(arrays, update, k);
    }
    double largest = 0;
    for (size_t lane = 0; lane < SIMD_WIDTH; lane++)
        largest = larger(largest, change[lane]);
    return largest;
}

SIMD_TARGET static double update_clauses(const KsatArrays *arrays, Word *due, size_t first_word,
                                         size_t end_word, Update *updates, uint32_t *update_count)
{
    enum { SPARE = 2 * AHEAD + LANES };
    Constraint clauses[MAX_WAVE_WORDS * WORD_BITS + SPARE];
    uint32_t count = 0;
    for (size_t w = first_word; w < end_word; w++) {
        const Constraint base = (Constraint)(w * WORD_BITS);
        if (due[w] == UINT64_MAX) {
            Constraint *const listed = clauses + count;
            for (Constraint k = 0; k < WORD_BITS; k++)
                listed[k] = base + k;
            count += WORD_BITS;
        } else {
            for (Word bits = due[w]; bits != 0; bits &= bits - 1)
                clauses[count++] = base + (Constraint)__builtin_ctzll(bits);
        }
        due[w] = 0;
    }
    *update_count = (count + LANES - 1) / LANES;
    if (count == 0)
        return 0;
    const Constraint last = clauses[count - 1]; /* spare lanes, and looking ahead, repeat it */
    for (size_t k = 0; k < SPARE; k++)
        clauses[count + k] = last;

    switch (arrays->problem->common_arity) {
    case 3: return update_listed(arrays, clauses, count, updates, 3);
    case 4: return update_listed(arrays, clauses, count, updates, 4);
    default: return update_listed(arrays, clauses, count, updates, 5);
    }
}

/* A variable has moved when a π has changed by the tolerated share, or 1 − π by a sixteenth.
 * Without the second test, surveys near 0 would stop being updated before they reached 0. A fixed
 * variable never moves. */
SIMD_TARGET static void find_moved(const KsatArrays *arrays, Word *moved)
{
    const KsatArrays at = *arrays;
    const Word even = 0x5555555555555555U;
    for (size_t word = 0; word < at.literal_words; word++) {
        Word drifted = 0;
        Word fixed = 0;
        UNROLLED
        for (size_t k = 0; k < WORD_BITS; k += SIMD_WIDTH) {
            const Doubles pi = load(at.pi + word * WORD_BITS + k);
            const Doubles last_pi = load(at.last_pi + word * WORD_BITS + k);
            const Doubles faint = (1.0001 * PI_ONE - last_pi) * (1 / 16.0);
            drifted |=
                (Word)bits_of((Mask)(abs_of(pi - last_pi) > min_of(at.tolerance * last_pi, faint)))
                << k;
            fixed |= (Word)bits_of((Mask)pi) << k;
        }
        moved[word] = (drifted | drifted >> 1) & ~(fixed | fixed >> 1) & even;
    }
}

/* Multiplies by a positive number, and moves the binary exponent out before it can overflow. */
SIMD_INLINE void accumulate(Doubles *mantissa, Mask *exponent, Doubles factor)
{
    typedef uint64_t Bits __attribute__((vector_size(sizeof(Doubles))));
    const Bits bits = (Bits)(*mantissa * factor);
    *exponent += (Mask)(bits >> 52) - 1023;
    *mantissa = (Doubles)(bits << 12 >> 12 | (Bits)all(1));
}

/* A long product is kept as LANES partial products at any vector width, so that it rounds the same
 * way. */
typedef struct {
    Doubles mantissa[VECTORS];
    Mask exponent[VECTORS];
} LaneProducts;

SIMD_INLINE LaneProducts products_of_one(void)
{
    LaneProducts products = {0};
    for (size_t group = 0; group < VECTORS; group++)
        products.mantissa[group] = all(1);
    return products;
}

SIMD_INLINE double products_log(const LaneProducts *products, int64_t exponent)
{
    double mantissa = 1;
    for (size_t lane = 0; lane < LANES; lane++) {
        mantissa *= products->mantissa[lane / SIMD_WIDTH][lane % SIMD_WIDTH];
        exponent += products->exponent[lane / SIMD_WIDTH][lane % SIMD_WIDTH];
    }
    return log(mantissa) + (double)exponent * log(2);
}

/* field_w and field_z, with a variable's two literals in neighbouring lanes. Unlike a message, the
 * w of a fixed variable is what it would be if the variable were free. */
SIMD_TARGET static FieldSummary summarise_fields(const KsatArrays *arrays)
{
    const KsatArrays at = *arrays;
    const Doubles scaled_rho = all(at.rho / PI_ONE);
    const size_t literals = at.literal_words * WORD_BITS;
    LaneProducts z_twice = products_of_one();
    Doubles weakest = all(PI_ONE);
    for (size_t first = 0; first < literals; first += LANES) {
        UNROLLED
        for (size_t group = 0; group < VECTORS; group++) {
            const Doubles own = load(at.pi + first + group * SIMD_WIDTH);
            const Mask is_free = (Mask)(own > 0) & (Mask)(swap_pairs(own) > 0);
            const Doubles pi = abs_of(own);
            const Doubles pushed = push_of(pi, scaled_rho) * swap_pairs(pi);
            const Doubles z = pushed + pi;
            const Doubles free_z = either(is_free, z, all(PI_ONE));
            store(at.w + first + group * SIMD_WIDTH, pushed / z);
            store(at.marginal + first + group * SIMD_WIDTH, swap_pairs(pi) / (pi + swap_pairs(pi)));
            accumulate(&z_twice.mantissa[group], &z_twice.exponent[group], free_z);
            weakest = min_of(weakest, free_z);
        }
    }
    FieldSummary summary = {products_log(&z_twice, -1000 * (int64_t)literals) / 2, 1};
    for (size_t lane = 0; lane < SIMD_WIDTH; lane++)
        summary.smallest_z = smaller(summary.smallest_z, larger(weakest[lane], 1) / PI_ONE);
    return summary;
}

SIMD_TARGET static double log_overlap(const KsatArrays *arrays)
{
    LaneProducts product = products_of_one();
    for (const float *word = arrays->overlap;
         word < arrays->overlap + arrays->clause_words * WORD_BITS; word += WORD_BITS) {
        UNROLLED
        for (size_t group = 0; group < VECTORS; group++) {
            Doubles factor = all(1);
            UNROLLED
            for (size_t k = 0; k < WORD_BITS; k += LANES)
                factor *= widen(load_floats(word + k + group * SIMD_WIDTH));
            accumulate(&product.mantissa[group], &product.exponent[group], factor);
        }
    }
    return products_log(&product, 0);
}

const KsatLoops KSAT_LOOPS = {update_clauses, find_moved, summarise_fields, log_overlap};
