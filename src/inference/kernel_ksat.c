/* The fast kernel, for large formulas whose clauses all have 3, 4 or 5 literals. It solves the
 * equations of kernel_clause.c, which is the one to read first, with three changes of bookkeeping:
 *
 * - It goes clause by clause, and keeps each variable's two products up to date by multiplying in
 *   the change of each factor.
 * - It skips clauses whose inputs have not moved, which after a move is most of them.
 * - It takes the clauses in waves. A whole wave is computed from the same products, which are then
 *   updated in clause order. Lanes and threads share out a wave without changing any result. */
#include <string.h>

#include "inference/field.h"
#include "inference/kernels.h"
#include "inference/ksat_waves.h"

#define MIN_VARIABLES 500
#define MIN_EPS 1e-5       /* messages are floats */
#define MAX_OCCURRENCES 99 /* of one literal, so that 2^−20 to this power does not underflow */

typedef struct {
    Messages base;
    KsatArrays arrays;
    Waves waves;
    Review review; /* as of the last `settle` */
    Word *due;     /* to update in the next sweep */
    Word *live;    /* not satisfied */
    Word *held;    /* satisfied by one variable alone, which is the only one to hear them */
    Word *owed;    /* an input has moved since they were last updated */

    Word *moved; /* scratch, by literal */
} KsatMessages;

static void set_bit(Word *bits, Constraint c, bool value)
{
    const Word bit = (Word)1 << c % WORD_BITS;
    bits[c / WORD_BITS] = value ? bits[c / WORD_BITS] | bit : bits[c / WORD_BITS] & ~bit;
}

static void tell(const KsatMessages *self, Variable v)
{
    for (Literal literal = literal_of(v, false); literal <= literal_of(v, true); literal++)
        self->arrays.told[literal] = self->arrays.pi[literal];
}

static Variable lowest_variable(size_t word, Word literal_bits)
{
    return (Variable)((word * WORD_BITS + (size_t)__builtin_ctzll(literal_bits)) / 2);
}

/* Lists them first, so that each one's clauses can be fetched well before they are needed. */
static void owe_clauses_of_moved(const KsatMessages *self)
{
    enum { WORDS = 32, AHEAD = 6 };
    const Problem *const problem = self->base.problem;
    Word *const owed = self->owed;
    for (size_t first = 0; first < self->arrays.literal_words; first += WORDS) {
        Span spans[WORDS * WORD_BITS / 2];
        size_t count = 0;
        for (size_t w = first; w < MIN(first + WORDS, self->arrays.literal_words); w++)
            for (Word bits = self->moved[w]; bits != 0; bits &= bits - 1) {
                tell(self, lowest_variable(w, bits));
                spans[count++] = incidence_span(problem, lowest_variable(w, bits));
            }
        for (size_t k = 0; k < count; k++) {
            const Span later = spans[MIN(k + AHEAD, count - 1)];
            __builtin_prefetch(problem->incidences + later.first);
            __builtin_prefetch(problem->incidences + (later.first + later.end) / 2);
            __builtin_prefetch(problem->incidences + later.end);
            for (size_t i = spans[k].first; i < spans[k].end; i++)
                set_bit(owed, problem->incidences[i].constraint, true);
        }
    }
}

/* Makes the clauses of the variables that moved due. */
static void spread_news(const KsatMessages *self)
{
    const Problem *const problem = self->base.problem;
    ksat_loops(self->base.machine)->find_moved(&self->arrays, self->moved);
    machine_pulse(self->base.machine);
    size_t count = 0;
    for (size_t w = 0; w < self->arrays.literal_words; w++)
        count += (size_t)__builtin_popcountll(self->moved[w]);

    if (count > free_count(self->base.partial) / 5 * 2) { /* nearly every clause has one of them */
        memset(self->owed, 0xFF, self->arrays.clause_words * sizeof *self->owed);
        memcpy(self->arrays.told, self->arrays.pi, slot_count(problem) * sizeof *self->arrays.pi);
    } else {
        owe_clauses_of_moved(self);
    }
    for (size_t w = 0; w < self->arrays.clause_words; w++) {
        self->due[w] |= self->owed[w] & self->live[w];
        self->owed[w] &= self->held[w];
    }
}

static double ksat_sweep(Messages *messages)
{
    const KsatMessages *const self = (const KsatMessages *)messages;
    const double largest = waves_update(&self->waves, self->due);
    spread_news(self);
    machine_pulse(messages->machine);
    return largest;
}

/* A variable's field, whether or not it is fixed. */
static Field field_at(const KsatMessages *self, Variable v)
{
    const double *const pi = self->arrays.pi + literal_of(v, false);
    const double rho = self->arrays.rho / PI_ONE;
    return (Field){.pi = {fabs(pi[0]), fabs(pi[1])},
                   .push = {larger(1 - rho * fabs(pi[0]), 0), larger(1 - rho * fabs(pi[1]), 0)}};
}

static void note_clause(const KsatMessages *self, Constraint c)
{
    const uint32_t satisfiers = self->base.partial->settled[c];
    set_bit(self->live, c, satisfiers == 0);
    set_bit(self->held, c, satisfiers == 1);
    set_bit(self->due, c, true);
}

static void note_variable(const KsatMessages *self, Variable v)
{
    const Value value = self->base.partial->value[v];
    for (Value x = 0; x < 2; x++)
        self->arrays.pi[literal_of(v, x)] =
            copysign(self->arrays.pi[literal_of(v, x)], x == value ? -1 : 1);
    tell(self, v);
}

static void ksat_follow(Messages *messages, Variable v)
{
    const KsatMessages *const self = (const KsatMessages *)messages;
    note_variable(self, v);
    FOR_INCIDENCES (at, messages->problem, v)
        note_clause(self, at->constraint);
}

static void ksat_randomise(Messages *messages, Rng *rng)
{
    const KsatMessages *const self = (const KsatMessages *)messages;
    const Problem *const problem = messages->problem;
    /* Padding is fixed. */
    for (size_t literal = 0; literal < self->arrays.literal_words * WORD_BITS; literal++)
        self->arrays.pi[literal] = literal < slot_count(problem) ? PI_ONE : -PI_ONE;
    for (size_t c = 0; c < self->arrays.clause_words * WORD_BITS; c++)
        self->arrays.overlap[c] = 1;
    for (Constraint c = 0; c < problem->constraint_count; c++) {
        if (machine_cancels_at(messages->machine, c))
            return;
        FOR_EDGES (e, problem, c) {
            self->arrays.calm[e] = (float)larger(rng_uniform(rng), self->arrays.floor);
            self->arrays.pi[problem->literal_at[e]] *= (double)self->arrays.calm[e];
        }

        note_clause(self, c);
    }
    for (Variable v = 0; v < problem->variable_count; v++)
        note_variable(self, v);
}

static void ksat_settle(Messages *messages)
{
    KsatMessages *const self = (KsatMessages *)messages;
    self->review = ksat_loops(messages->machine)->review_variables(&self->arrays);
}

static void ksat_hear_fixed(Messages *messages)
{
    const KsatMessages *const self = (const KsatMessages *)messages;
    waves_update(&self->waves, self->owed);
    ksat_settle(messages);
}

static void ksat_beliefs(const Messages *messages, Variable v, double marginal[2], double frozen[2])
{
    const Field field = field_at((const KsatMessages *)messages, v);
    field_publish(&field, (Beliefs){marginal, frozen}, 0);
}

/* Σ is stationary in the messages, so clauses that were skipped cost only second-order errors. */
static double ksat_log_count(const Messages *messages)
{
    const KsatMessages *const self = (const KsatMessages *)messages;
    return self->review.log_z - ksat_loops(messages->machine)->log_overlap(&self->arrays);
}

static Variable ksat_opposed(const Messages *messages)
{
    const KsatMessages *const self = (const KsatMessages *)messages;
    if (self->review.smallest_z > 2 * self->arrays.floor)
        return NO_VARIABLE;
    for (Variable v = 0; v < messages->problem->variable_count; v++) {
        const Field field = field_at(self, v);
        if (larger(field.pi[0], field.pi[1]) <= PI_ONE * self->arrays.floor &&
            is_free(messages->partial, v))
            return v;
    }
    return NO_VARIABLE;
}

static Signal ksat_outgoing(const Messages *messages, Incidence at)
{
    const KsatMessages *const self = (const KsatMessages *)messages;
    const Variable v = variable_at(messages->problem, at.edge);
    const Value x = satisfying(messages->problem, at.edge);
    const Field field = field_at(self, v);
    const double m = is_free(messages->partial, v)
                         ? field_m(&field, x, (double)self->arrays.calm[at.edge])
                         : messages->partial->value[v] != x;
    return (Signal){at, !x, m};
}

static Signal ksat_incoming(const Messages *messages, const Incidence *at)
{
    const Problem *const problem = messages->problem;
    double eta = 1;
    if (is_free(messages->partial, variable_at(problem, at->edge)))
        eta = is_live(messages->partial, at->constraint) *
              (1 - (double)((const KsatMessages *)messages)->arrays.calm[at->edge]);
    else
        FOR_EDGES (e, problem, at->constraint)
            eta *= e == at->edge ? 1
                                 : ksat_outgoing(messages, (Incidence){e, at->constraint}).strength;
    return (Signal){*at, falsifying(problem, at->edge), eta};
}

static void ksat_abandon(Messages *messages)
{
    const KsatMessages *const self = (const KsatMessages *)messages;
    pool_abandon(self->arrays.calm);
    pool_abandon(self->arrays.pi);
    pool_abandon(self->arrays.overlap);
    pool_abandon(self->arrays.told);
}

static const Kernel ksat_kernel = {
    .randomise = ksat_randomise,
    .follow = ksat_follow,
    .sweep = ksat_sweep,
    .log_count = ksat_log_count,
    .opposed = ksat_opposed,
    .settle = ksat_settle,
    .hear_fixed = ksat_hear_fixed,
    .beliefs = ksat_beliefs,
    .incoming = ksat_incoming,
    .outgoing = ksat_outgoing,
    .abandon = ksat_abandon,
};

static uint32_t most_occurrences(const Problem *problem)
{
    uint32_t most = 1;
    for (Literal literal = 0; literal < slot_count(problem); literal++) {
        const Span span = occurrences(problem, literal);
        most = MAX(most, span.end - span.first);
    }
    return most;
}

bool ksat_kernel_fits(const Problem *problem, MessageSettings settings)
{
    return settings.kernel == KERNEL_AUTO && settings.eps >= MIN_EPS && settings.damping == 0 &&
           settings.update == UPDATE_SEQUENTIAL && problem->variable_count >= MIN_VARIABLES &&
           problem->common_arity >= KSAT_MIN_K && problem->common_arity <= KSAT_MAX_K &&
           most_occurrences(problem) <= MAX_OCCURRENCES;
}

Messages *ksat_messages(Messages base, Pool *pool)
{
    const Problem *const problem = base.problem;
    const size_t words = ((size_t)problem->constraint_count + WORD_BITS - 1) / WORD_BITS;
    const int floor_bits = (int)(20 * MAX_OCCURRENCES / most_occurrences(problem));
    KsatMessages *const self = POOL_STATE(pool, KsatMessages, 1);
    if (!self)
        return NULL;
    const KsatArrays arrays = {
        .problem = problem,
        .clause_words = words,
        .literal_words = slot_count(problem) / WORD_BITS + 1,
        .rho = base.settings.rho,
        .floor = ldexp(1, -MIN(floor_bits, 48)),
        .tolerance = base.settings.eps,
        .calm = POOL_STATE(pool, float, problem->edge_count),
        .pi = POOL_STATE(pool, double, slot_count(problem) + SLOT_PADDING),
        .overlap = POOL_STATE(pool, float, problem->constraint_count + (size_t)WORD_BITS),
        .told = POOL_STATE(pool, double, slot_count(problem) + SLOT_PADDING),
        .w = base.beliefs.frozen,
    };
    *self = (KsatMessages){
        .base = base,
        .arrays = arrays,
        .due = POOL_STATE(pool, Word, words),
        .live = POOL_STATE(pool, Word, words),
        .held = POOL_STATE(pool, Word, words),
        .owed = POOL_STATE(pool, Word, words),
        .moved = POOL_SCRATCH(pool, Word, arrays.literal_words),
    };
    waves_create(&self->waves, &self->arrays, base.machine, pool);
    self->base.kernel = &ksat_kernel;
    return pool->failed ? NULL : &self->base;
}
