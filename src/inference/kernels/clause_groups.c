/* The perturbed sweep on clauses, a group of variables at a time.
 *
 * One variable at a time, the processor spends its time mispredicting where each short list of
 * clauses ends. Variables that share no clause do not affect each other's messages, so a group of
 * such consecutive variables can go through each stage together, in one long loop, with exactly the
 * same result. */
#include "inference/kernels/kernel_clause.h"
#include "inference/kernels/kernels.h"

void clause_groups_create(ClauseMessages *self, Pool *pool)
{
    const Problem *const problem = self->base.problem;
    self->group_size = POOL_SCRATCH(pool, uint8_t, problem->variable_count);
    self->group_literal = POOL_SCRATCH(pool, uint8_t, problem->edge_count);
    Variable *const latest = POOL_SCRATCH(pool, Variable, problem->constraint_count); /* plus 1 */
    Variable first = 0;
    for (Variable v = 0; !pool->failed && v < problem->variable_count; v++) {
        pool->failed = machine_cancels_at(self->base.machine, v);
        bool joins = v - first < MAX_GROUP;
        FOR_INCIDENCES (at, problem, v) {
            joins &= latest[at->constraint] <= first;
            latest[at->constraint] = v + 1;
        }
        first = joins ? first : v;
        self->group_size[first]++;
        FOR_INCIDENCES (at, problem, v)
            self->group_literal[at - problem->incidences] =
                (uint8_t)(problem->literal_at[at->edge] - 2 * first);
    }
}

/* Leaves each literal's unscaled π in `pi`. */
static ALWAYS_INLINE double hear_group(const ClauseMessages *self, Span span, double *pi,
                                       uint32_t k)
{
    const Problem *const problem = self->base.problem;
    const Incidence *const incidences = problem->incidences;
    const uint8_t *const literal = self->group_literal;
    const double *const m = self->m;
    double *const heard = self->eta;
    /* Restarts the product at each new literal without a branch: no product is above 1, so
     * larger(product, 1) is 1, and larger(product, 0) is the product. */
    static const double restart[] = {0, 1};
    double largest = 0;
    double product = 1;
    size_t previous = 0;
    for (size_t i = span.first; i < span.end; previous = literal[i++]) {
        __builtin_prefetch(m + incidences[i + LOOK_AHEAD].edge);
        const double eta = warning(problem, m, incidences[i], k);
        largest = larger(largest, fabs(eta - heard[i]));
        heard[i] = eta;
        product = larger(product, restart[literal[i] != previous]) * floored(1 - eta);
        pi[literal[i]] = product;
    }
    return largest;
}

/* What a literal's messages have in common:
 *     m = (1 − γ) against / (against + towards · (1 − η)) + drawn */
typedef struct {
    double against, towards, drawn;
} SharedTerms;

static void speak_group(const ClauseMessages *self, Span span, const SharedTerms *shared_terms,
                        double gamma)
{
    const Incidence *const incidences = self->base.problem->incidences;
    const uint8_t *const literal = self->group_literal;
    const double *const heard = self->eta;
    double *const m = self->m;
    for (size_t i = span.first; i < span.end; i++) {
        const SharedTerms *const shared = &shared_terms[literal[i]];
        const double plain =
            shared->against / (shared->against + shared->towards * floored(1 - heard[i]));
        m[incidences[i].edge] = flush_tiny((1 - gamma) * plain + shared->drawn);
    }
}

static Value draw(ClauseMessages *self, Variable v, const double pi[2], double gamma, Rng *rng,
                  SharedTerms shared_terms[2])
{
    self->pi[literal_of(v, false)] = (Product){pi[false], 0};
    self->pi[literal_of(v, true)] = (Product){pi[true], 0};
    if (smaller(pi[false], pi[true]) < PRODUCT_UNIT) /* it needs rescaling after all */
        self->base.kernel->hear(&self->base, v, 0);
    const Field field = field_at(self, v);
    field_publish(&field, self->base.beliefs, v);
    const Value value =
        (Value)rng_choose(rng, self->base.beliefs.marginal + literal_of(v, false), 2);
    for (Value x = 0; x < 2; x++)
        shared_terms[x] =
            (SharedTerms){field.pi[x] * field.push[!x], field.pi[!x], gamma * (value != x)};
    return value;
}

double clause_groups_sweep(Messages *messages, double gamma, Rng *rng, Value *draws)
{
    ClauseMessages *const self = (ClauseMessages *)messages;
    const Problem *const problem = messages->problem;
    if (!self->group_size || messages->message_log || fixed_count(messages->partial) > 0)
        return perturb_by_variable(messages, gamma, rng, draws);

    const uint32_t k = problem->common_arity;
    double largest = 0;
    for (Variable first = 0; first < problem->variable_count; first += self->group_size[first]) {
        const size_t size = self->group_size[first];
        const Span span = {incidence_span(problem, first).first,
                           incidence_span(problem, first + (Variable)size - 1).end};
        double pi[2 * MAX_GROUP];
        SharedTerms shared_terms[2 * MAX_GROUP];
        for (size_t literal = 0; literal < LENGTH(pi); literal++)
            pi[literal] = 1;
        largest = larger(largest, k == 3   ? hear_group(self, span, pi, 3)
                                  : k == 4 ? hear_group(self, span, pi, 4)
                                           : hear_group(self, span, pi, 0));
        for (size_t n = 0; n < size; n++)
            draws[first + n] =
                draw(self, first + (Variable)n, pi + 2 * n, gamma, rng, shared_terms + 2 * n);
        speak_group(self, span, shared_terms, gamma);
        if (first % 2048 + size >= 2048)
            machine_poll(messages->machine);
    }
    return largest;
}
