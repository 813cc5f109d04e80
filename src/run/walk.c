#include "run/walk.h"

#include <math.h>
#include <string.h>

bool walk_prepare(Run *run)
{
    const Problem *const problem = run->problem;
    Pool *const pool = &run->pool;
    run->walk = POOL_STATE(pool, Walk, 1);
    if (run->walk)
        *run->walk = (Walk){
            .problem = problem,
            .partial = &run->partial,
            .values = run->candidate.values,
            .truth = POOL_STATE(pool, TrueLiterals, problem->constraint_count),
            .breaks = POOL_STATE(pool, uint32_t, problem->variable_count),
            .violated = POOL_STATE(pool, Constraint, problem->constraint_count),
            .place = POOL_STATE(pool, uint32_t, problem->constraint_count),
            .candidates = POOL_SCRATCH(pool, Variable, problem->largest_arity),
            .before = POOL_SCRATCH(pool, Value, problem->variable_count),
        };
    return run->walk != NULL;
}

static void list_violated(Walk *walk, Constraint c)
{
    walk->place[c] = walk->violated_count;
    walk->violated[walk->violated_count++] = c;
}

static void unlist_violated(Walk *walk, Constraint c)
{
    const Constraint last = walk->violated[--walk->violated_count];
    walk->violated[walk->place[c]] = last;
    walk->place[last] = walk->place[c];
}

static void count_true_literals(Walk *walk, const Machine *machine)
{
    const Problem *const problem = walk->problem;
    memset(walk->breaks, 0, problem->variable_count * sizeof *walk->breaks);
    walk->violated_count = 0;
    for (Constraint c = 0; c < problem->constraint_count; c++) {
        TrueLiterals truth = {0};
        machine_poll_at(machine, c);
        FOR_EDGES (e, problem, c)
            if (walk->values[variable_at(problem, e)] == satisfying(problem, e))
                truth = (TrueLiterals){truth.count + 1, truth.mix ^ variable_at(problem, e)};
        walk->truth[c] = truth;
        if (truth.count == 1)
            walk->breaks[truth.mix]++;
        else if (truth.count == 0 && problem->kind[c] == KIND_CLAUSE)
            list_violated(walk, c);
    }
}

void walk_begin(Run *run)
{
    for (Variable v = 0; v < run->problem->variable_count; v++)
        run->candidate.values[v] =
            is_free(&run->partial, v) ? rng_chance(&run->rng, 0.5) : run->partial.value[v];
    run->candidate.is_set = true;
    if (run->messages)
        messages_abandon(run->messages);
    run->messages = NULL;
    run->measure = MEASURE_VIOLATED;
    run->stage.limit = run->method.settings.walk;
    run_average_values(run, run->candidate.values);
}

/* The incidences of the clauses that v satisfies when its value is x. */
static const Incidence *clauses_of(const Problem *problem, Variable v, Value x,
                                   const Incidence **end)
{
    const Span span = occurrences(problem, literal_of(v, x));
    *end = problem->incidences + span.end;
    return problem->incidences + span.first;
}

static void flip(Walk *walk, Variable v)
{
    const Value x = walk->values[v] ^= 1;
    const Incidence *end = NULL;
    for (const Incidence *at = clauses_of(walk->problem, v, x, &end); at < end; at++) {
        TrueLiterals *const truth = &walk->truth[at->constraint];
        if (truth->count == 0) {
            unlist_violated(walk, at->constraint);
            walk->breaks[v]++;
        } else if (truth->count == 1) {
            walk->breaks[truth->mix]--;
        }
        *truth = (TrueLiterals){truth->count + 1, truth->mix ^ v};
    }
    for (const Incidence *at = clauses_of(walk->problem, v, !x, &end); at < end; at++) {
        TrueLiterals *const truth = &walk->truth[at->constraint];
        *truth = (TrueLiterals){truth->count - 1, truth->mix ^ v};
        if (truth->count == 0) {
            list_violated(walk, at->constraint);
            walk->breaks[v]--;
        } else if (truth->count == 1) {
            walk->breaks[truth->mix]++;
        }
    }
}

int64_t walk_cost(const Walk *walk, Variable v)
{
    int64_t cost = walk->breaks[v];
    const Incidence *end = NULL;
    for (const Incidence *at = clauses_of(walk->problem, v, !walk->values[v], &end); at < end; at++)
        cost -= walk->truth[at->constraint].count == 0;
    return cost;
}

/* Propagation has left every live clause at least two. */
static uint32_t gather_candidates(Walk *walk, Constraint c)
{
    uint32_t count = 0;
    FOR_EDGES (e, walk->problem, c) {
        walk->candidates[count] = variable_at(walk->problem, e);
        count += is_free(walk->partial, walk->candidates[count]);
    }
    return count;
}

void walk_step(Run *run, FlipRule rule, double noise)
{
    Walk *const walk = run->walk;
    const uint32_t n = run->problem->variable_count;
    memcpy(walk->before, walk->values, n * sizeof *walk->values);
    if (run->stage.steps++ == 0) {
        for (Variable v = 0; v < n; v++)
            if (!is_free(&run->partial, v))
                walk->values[v] = run->partial.value[v];
        count_true_literals(walk, run->machine);
    }
    uint32_t flips = 0;
    for (uint32_t picks = free_count(&run->partial); picks > 0 && walk->violated_count > 0;
         picks--) {
        machine_poll_at(run->machine, picks);
        const Constraint c = walk->violated[rng_below(&run->rng, walk->violated_count)];
        const Variable v = rule(walk, gather_candidates(walk, c), noise, &run->rng);
        if (v == NO_VARIABLE)
            continue;
        flip(walk, v);
        flips++;
        run->last_moved = v;
    }
    run->event = (Event){.kind = STEP_FLIPS, .moved = flips};
    run->totals.flips += flips;
    run_average_values(run, walk->before);

    const bool solved = walk->violated_count == 0 && run_offer_values(run);
    if (solved) { /* whitening is about to need the room */
        pool_abandon(walk->truth);
        pool_abandon(walk->place);
    }
    if (!solved && run->stage.steps >= run->stage.limit)
        run_fail(run, REASON_OUT_OF_FLIPS);
}

double noise_for(const Run *run, double option, const double by_length[3])
{
    const double mean_length = share(run->problem->edge_count, run->problem->constraint_count);
    const int k = (int)MIN(mean_length + 0.5, 5);
    return isnan(option) ? by_length[MAX(k, 3) - 3] : option;
}
