#include "problem/generate.h"

#include <math.h>

enum { MAX_K = 64 };

static bool is_among(const Variable *chosen, uint32_t count, Variable v)
{
    for (uint32_t k = 0; k < count; k++)
        if (chosen[k] == v)
            return true;
    return false;
}

static void draw_distinct(Rng *rng, uint32_t n, Variable *chosen, uint32_t count)
{
    for (uint32_t k = 0; k < count;) {
        chosen[k] = rng_below(rng, n);
        k += !is_among(chosen, k, chosen[k]);
    }
}

/* Refuses before building anything, so that a slip of the finger costs no time. */
static bool check_size(Builder *builder, double constraints, uint32_t width)
{
    if (constraints > MAX_CONSTRAINTS)
        return FAIL(builder->error, "%.0f constraints are over the limit of %d", constraints,
                    MAX_CONSTRAINTS);
    if (constraints * width > MAX_EDGES)
        return FAIL(builder->error, "%.0f literals are over the limit of %d", constraints * width,
                    MAX_EDGES);
    return true;
}

static bool build_ksat(Builder *builder, const Ensemble *ensemble, Rng *rng)
{
    const uint32_t k = ensemble->k;
    const double m = round(ensemble->alpha * ensemble->n);
    Domain boolean = 0;
    if (k > ensemble->n)
        return FAIL(builder->error,
                    "ksat: clauses of k=%u different variables need n of at least %u", k, k);
    if (!check_size(builder, m, k) || !builder_range(builder, 0, 2, &boolean) ||
        !builder_grow_to(builder, ensemble->n, boolean))
        return false;

    for (Constraint c = 0; c < m; c++) {
        Variable scope[MAX_K];
        draw_distinct(rng, ensemble->n, scope, k);
        for (uint32_t j = 0; j < k; j++)
            if (!builder_literal(builder, scope[j], rng_chance(rng, 0.5)))
                return false;
        if (!builder_end_clause(builder))
            return false;
    }
    return true;
}

static bool build_qcol(Builder *builder, const Ensemble *ensemble, Rng *rng)
{
    const double m = round(ensemble->c * ensemble->n / 2);
    Domain colours = 0;
    if (ensemble->c > ensemble->n - 1)
        return FAIL(builder->error, "qcol: with n=%u vertices the mean degree c is at most %u",
                    ensemble->n, ensemble->n - 1);
    if (!check_size(builder, m, 2) || !builder_range(builder, 1, ensemble->q, &colours) ||
        !builder_grow_to(builder, ensemble->n, colours))
        return false;

    builder->values_are_colours = true;
    while ((double)builder->kind.count < m) { /* an edge drawn twice is drawn again */
        Variable ends[2];
        draw_distinct(rng, ensemble->n, ends, 2);
        if (!builder_differ(builder, ends[0], ends[1]))
            return false;
    }
    return true;
}

const Generator generators[] = {
    {"ksat", "random K-SAT", "k=3,n=1000,alpha=4.2,seed=1", build_ksat},
    {"qcol", "colouring a random graph", "q=3,n=1000,c=4.4,seed=1", build_qcol},
    {0},
};

#define FIELD(name) offsetof(Ensemble, name)

const Option generator_options[] = {
    {"n", OPTION_COUNT, FIELD(n), 1, MAX_VARIABLES, "variables", NULL},
    {"k", OPTION_COUNT, FIELD(k), 1, MAX_K, "literals in a clause", NULL},
    {"alpha", OPTION_REAL, FIELD(alpha), 0, 1e6, "clauses per variable", NULL},
    {"q", OPTION_COUNT, FIELD(q), 1, MAX_DOMAIN, "colours", NULL},
    {"c", OPTION_REAL, FIELD(c), 0, 1e6, "mean degree", NULL},
    {"seed", OPTION_COUNT, FIELD(seed), 0, UINT32_MAX, "which instance", NULL},
    {0},
};

const Generator *generator_of(const char *spec)
{
    Slice rest = slice_of(spec);
    const Slice name = take_until(&rest, ':');
    for (const Generator *generator = generators; generator->name; generator++)
        if (slice_is_any_case(name, generator->name))
            return generator;
    return NULL;
}

const Generator *ensemble_read(const char *spec, Ensemble *ensemble, Error *error)
{
    const Generator *const generator = generator_of(spec);
    if (!generator) {
        *error = phrase("'%s' is not a spec; write", spec);
        for (const Generator *known = generators; known->name; known++)
            phrase_add(error, "%s %s:%s", known == generators ? "" : " or", known->name,
                       known->defaults);
        return NULL;
    }
    Slice options = slice_of(spec);
    take_until(&options, ':');
    const OptionSet set = {generator_options, generator->name, generator->defaults};
    *ensemble = (Ensemble){0};
    return options_read(set, options, ensemble, error) ? generator : NULL;
}

Phrase ensemble_spec(const Generator *generator, const Ensemble *ensemble)
{
    const OptionSet set = {generator_options, generator->name, generator->defaults};
    return phrase("%s:%s", generator->name, options_write(set, ensemble).text);
}

Ensemble ensemble_like(const Problem *problem)
{
    const uint32_t n = problem->variable_count;
    const double density = share(problem->constraint_count, n);
    if (problem->family == FAMILY_SAT && problem->common_arity > 0)
        return (Ensemble){.n = n, .k = problem->common_arity, .alpha = density};
    if (problem->symmetric && problem->common_arity == 2)
        return (Ensemble){.n = n, .q = problem->largest_domain, .c = 2 * density};
    return (Ensemble){0};
}

Problem *generate(const char *spec, const Machine *machine, Error *error)
{
    Ensemble ensemble;
    const Generator *const generator = ensemble_read(spec, &ensemble, error);
    if (!generator)
        return NULL;

    Pool pool = {0};
    Rng rng;
    Builder builder = {.error = error, .machine = machine};
    const bool built =
        (rng_create(&rng, &pool, ensemble.seed, STREAM_INSTANCE) || out_of_memory(error)) &&
        generator->build(&builder, &ensemble, &rng);
    pool_free(&pool);
    return builder_finish_if(&builder, built);
}
