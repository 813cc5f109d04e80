#include "support.h"

#include "algorithms/table.h"
#include "problem/check.h"
#include "problem/table.h"
#include "run/run.h"
#include "run/step.h"

enum { MOST_VARIABLES = 32, MOST_ARITY = 8, MOST_TUPLES = 256 };

static Problem *or_fail(Problem *problem, const Error *error)
{
    if (!problem) {
        fail_msg("%s", error->text);
        abort();
    }
    return problem;
}

Problem *parse(const char *text)
{
    Error error = {0};
    return or_fail(load_bytes("text", slice_of(text),
                              (LoadOptions){.colours = 3, .colours_are_inherited = true},
                              &(Notes){0}, &error),
                   &error);
}

Problem *open_problem(const char *where)
{
    Error error = {0};
    return or_fail(load_problem(where, (LoadOptions){0}, &(Notes){0}, &error), &error);
}

Run *start(const Problem *problem, const char *algorithm, uint32_t seed)
{
    static const Machine machine = {0};
    Error error = {0};
    Method method;
    Run *run = method_read(algorithm, &method, &error)
                   ? run_create(problem, &method, seed, &machine, &error)
                   : NULL;
    if (!run) {
        fail_msg("%s", error.text);
        abort();
    }
    return run;
}

Run *finish(Run *run)
{
    while (!run_is_over(run))
        run_step(run);
    return run;
}

void mix_in(uint64_t *hash, double number)
{
    uint64_t bits = 0;
    number = isnan(number) ? -1 : number;
    memcpy(&bits, &number, sizeof bits);
    *hash = (*hash ^ bits ^ (*hash >> 29)) * 0x9E3779B97F4A7C15U + 1;
}

uint64_t digest(const Run *run)
{
    const Problem *problem = run->problem;
    Signal *signals = calloc(problem->largest_degree + 1, sizeof *signals);
    uint32_t *objections = calloc(problem->largest_domain, sizeof *objections);
    Rng *rng = gsl_rng_clone(&run->rng);
    const double scalars[] = {(double)run->totals.steps,
                              (double)run->totals.sweeps,
                              (double)run->totals.flips,
                              run->outcome.verdict,
                              run->outcome.reason,
                              run->stage.attempt,
                              run->event.kind,
                              run->event.change,
                              run->event.moved,
                              run->fixed_point.latest_log_count,
                              run->fixed_point.residual_sigma,
                              run->plan.is_pending,
                              run->whitening.round,
                              run_reading(run).value,
                              run_progress(run),
                              rng_uniform(rng)};
    uint64_t hash = 0;
    for (size_t k = 0; k < LENGTH(scalars); k++)
        mix_in(&hash, scalars[k]);
    for (Variable v = 0; v < problem->variable_count; v++) {
        mix_in(&hash, run_value(run, v));
        for (Value x = 0; x < domain_size(problem, v); x++) {
            assert_in_range(1e9 * run_belief(run, v, x).marginal, 0, 1e9 + 1); /* so never NaN */
            mix_in(&hash, run_belief(run, v, x).marginal);
        }
        for (uint32_t k = 0; k < degree(run->problem, v); k++)
            signals[k] = run_incoming(
                run, run->problem->incidences + incidence_span(run->problem, v).first + k,
                objections);
        for (uint32_t k = 0; k < degree(problem, v); k++) {
            assert_true(isfinite(signals[k].strength));
            mix_in(&hash, signals[k].strength);
        }
    }
    gsl_rng_free(rng);
    free(signals);
    free(objections);
    return hash;
}

uint64_t problem_digest(const Problem *problem)
{
    uint64_t hash = problem->variable_count;
    for (Variable v = 0; v < problem->variable_count; v++)
        for (Value x = 0; x < domain_size(problem, v); x++)
            mix_in(&hash, label_of(problem, v, x));
    for (Constraint c = 0; c < problem->constraint_count; c++) {
        mix_in(&hash, -1.0 - problem->kind[c]);
        FOR_EDGES (e, problem, c)
            mix_in(&hash, problem->literal_at[e]);
        for (size_t k = 0; problem->kind[c] == KIND_TABLE &&
                           k < (size_t)problem->table[c].count * arity(problem, c);
             k++)
            mix_in(&hash, problem->table[c].tuples[k] + 0.5 * problem->table[c].polarity);
    }
    return hash;
}

uint64_t count_solutions(const Problem *problem, double *marginals)
{
    const uint32_t n = problem->variable_count;
    Value values[MOST_VARIABLES] = {0};
    uint32_t sizes[MOST_VARIABLES] = {0};
    assert_true(n <= MOST_VARIABLES);
    for (Variable v = 0; v < n; v++)
        sizes[v] = domain_size(problem, v);
    if (marginals)
        memset(marginals, 0, slot_count(problem) * sizeof *marginals);
    uint64_t count = 0;
    do {
        if (!check_solution(problem, values))
            continue;
        count++;
        for (Variable v = 0; marginals && v < n; v++)
            marginals[slot(problem, v) + values[v]]++;
    } while (tuple_advance(values, sizes, n));
    for (size_t k = 0; marginals && k < slot_count(problem); k++)
        marginals[k] = share(marginals[k], (double)count);
    return count;
}

uint32_t roll(uint64_t *dice, uint32_t sides)
{
    *dice = *dice * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)((*dice >> 32) * sides >> 32);
}

static void add_random_table(Builder *builder, uint64_t *dice, const Variable *scope,
                             uint32_t width)
{
    Value tuples[MOST_TUPLES * MOST_ARITY];
    const Polarity polarity = roll(dice, 2) ? TUPLES_ALLOWED : TUPLES_FORBIDDEN;
    const Table table = {
        polarity,
        polarity == TUPLES_ALLOWED ? 2 + roll(dice, 8 * width) : roll(dice, 2 * width + 1), tuples};
    for (uint32_t k = 0; k < table.count * width; k++)
        tuples[k] = (Value)roll(dice, builder_domain_size(builder, scope[k % width]));
    assert_true(builder_table(builder, scope, width, table));
}

static void add_random_constraint(Builder *builder, uint64_t *dice, Mix mix, const Variable *scope,
                                  uint32_t width)
{
    bool all_boolean = true;
    for (uint32_t k = 0; k < width; k++)
        all_boolean &= builder_domain_size(builder, scope[k]) == 2;
    if (mix == ALL_KINDS && all_boolean && roll(dice, 3) == 0) {
        add_random_constraint(builder, dice, roll(dice, 2) ? ONLY_NAE : ONLY_XOR, scope, width);
    } else if (mix >= ONLY_NAE) {
        const uint32_t kind = mix == BOOLEAN_KINDS ? roll(dice, 3) : mix == ONLY_XOR;
        Literal literals[MOST_ARITY] = {0};
        for (uint32_t k = 0; k < width; k++)
            literals[k] = literal_of(scope[k], kind == 0 || roll(dice, 2));
        if (kind == 2)
            add_random_constraint(builder, dice, ONLY_CLAUSES, scope, width);
        else if (kind == 1)
            assert_true(builder_add(builder, KIND_XOR, literals, width));
        else if (width > 1 && scope[0] != scope[1])
            assert_true(builder_add(builder, KIND_NAE, literals, width));
    } else if (mix == ONLY_CLAUSES || (mix == ALL_KINDS && all_boolean && roll(dice, 3) > 0)) {
        for (uint32_t k = 0; k < width; k++)
            assert_true(builder_literal(builder, scope[k], roll(dice, 2)));
        assert_true(builder_end_clause(builder));
    } else if (width == 2 && scope[0] != scope[1] && (mix == ONLY_EDGES || roll(dice, 2))) {
        assert_true(builder_differ(builder, scope[0], scope[1]));
    } else if (mix == ALL_KINDS) {
        add_random_table(builder, dice, scope, width);
    }
}

Problem *random_problem(uint64_t *dice, Mix mix, uint32_t variables, uint32_t extra)
{
    Error error = {0};
    Builder builder = {.error = &error, .values_are_colours = mix == ONLY_EDGES};
    const uint32_t colours = 3 + roll(dice, 3);
    if (variables == 0)
        abort();
    for (Variable v = 0; v < variables; v++) {
        const uint32_t size = mix == ONLY_CLAUSES || mix >= ONLY_NAE ? 2
                              : mix == ONLY_EDGES                    ? colours
                                                  : 2 + roll(dice, 2) * roll(dice, 3);
        Domain domain = 0;
        assert_true(builder_range(&builder, mix == ONLY_EDGES, size, &domain) &&
                    builder_grow_to(&builder, v + 1, domain));
    }
    /* Each constraint of the tree joins one old variable to new ones. */
    for (Variable next = 1; next < variables;) {
        Variable scope[MOST_ARITY] = {roll(dice, next)};
        uint32_t width = 1;
        for (uint32_t wanted = mix == ONLY_EDGES ? 2 : 1 + roll(dice, 4);
             width < wanted && next < variables;)
            scope[width++] = next++;
        add_random_constraint(&builder, dice, mix, scope, width);
    }
    for (; extra > 0; extra--) {
        const Variable scope[MOST_ARITY] = {roll(dice, variables), roll(dice, variables),
                                            roll(dice, variables)};
        add_random_constraint(&builder, dice, mix, scope,
                              mix == ONLY_EDGES || roll(dice, 2) == 0 ? 2 : 3);
    }
    return or_fail(builder_finish(&builder), &error);
}

Problem *as_tables(const Problem *problem)
{
    Error error = {0};
    Builder builder = {.error = &error};
    Value *values = calloc(problem->variable_count, sizeof *values);
    for (Variable v = 0; v < problem->variable_count; v++) {
        Domain domain = 0;
        assert_true(builder_range(&builder, 7, domain_size(problem, v), &domain) &&
                    builder_grow_to(&builder, v + 1, domain));
    }
    for (Constraint c = 0; c < problem->constraint_count; c++) {
        const uint32_t width = arity(problem, c);
        Variable scope[MOST_ARITY] = {0};
        uint32_t sizes[MOST_ARITY] = {0};
        Value tuple[MOST_ARITY] = {0};
        Value tuples[MOST_TUPLES * MOST_ARITY];
        Table table = {TUPLES_ALLOWED, 0, tuples};
        for (uint32_t k = 0; k < width; k++)
            sizes[k] =
                domain_size(problem, scope[k] = variable_at(problem, problem->first_edge[c] + k));
        do {
            for (uint32_t k = 0; k < width; k++)
                values[scope[k]] = tuples[table.count * width + k] = tuple[k];
            table.count += check_constraint(problem, c, values);
        } while (tuple_advance(tuple, sizes, width));
        assert_true(builder_table(&builder, scope, width, table));
    }
    free(values);
    return or_fail(builder_finish(&builder), &error);
}
