#include "analysis/exact/exact.h"

#include <stdlib.h>
#include <string.h>

#include "problem/check.h"

#define STEP_WORK 3e5

/* Listing a solution means checking it and looking up each of its neighbours. */
static double work_of_listing(const Problem *problem)
{
    return problem->edge_count + 8.0 * (double)slot_count(problem) + 1;
}

void exact_create(Exact *exact, const Problem *problem, const bool *allowed, double budget)
{
    const size_t slots = slot_count(problem);
    const double affordable = SEARCH_BUDGET / work_of_listing(problem);
    *exact = (Exact){.problem = problem,
                     .budget = budget,
                     .is_listed = true,
                     .most_listed = smaller(budget * smaller(affordable, MOST_LISTED), 1e9)};
    exact->allowed = POOL_SCRATCH(&exact->pool, bool, slots);
    exact->marginal = POOL_SCRATCH(&exact->pool, double, slots);
    exact->frozen = POOL_SCRATCH(&exact->pool, double, slots);
    if (exact->pool.failed ||
        !search_create(&exact->search, problem, allowed, budget * SEARCH_BUDGET))
        exact->stage = EXACT_OVER_BUDGET;
    for (size_t k = 0; exact->allowed && k < slots; k++)
        exact->allowed[k] = !allowed || allowed[k];
}

/* The next choice among the allowed values, as on an odometer. False after the last. */
static bool advance(const Partial *partial, Value *values)
{
    for (Variable v = partial->problem->variable_count; v-- > 0;) {
        const Value size = domain_size(partial->problem, v);
        const Value before = values[v];
        do
            values[v] = (Value)((values[v] + 1) % size);
        while (!allowed_values(partial, v)[values[v]]);
        if (values[v] > before)
            return true;
    }
    return false;
}

static bool list_solutions(Exact *exact, size_t count)
{
    const Partial *const partial = exact->search.partial;
    const uint32_t n = exact->problem->variable_count;
    if (!VECTOR_RESERVE(&exact->values, (count + 1) * n + 1))
        return false;
    Value *values = exact->values.items + exact->values.count;
    first_allowed_values(partial, values);
    do {
        memcpy(values + n, values, n * sizeof *values);
        values += n;
    } while (advance(partial, values));
    exact->values.count += count * n;
    return true;
}

static void take_solutions(Exact *exact)
{
    const double count = search_tally(&exact->search, exact->marginal);
    if (exact->count == 0) {
        Value *const values = POOL_SCRATCH(&exact->pool, Value, exact->problem->variable_count);
        if (values)
            first_allowed_values(exact->search.partial, values);
        exact->witness = values && check_solution(exact->problem, values) ? values : NULL;
    }
    exact->count += count;
    exact->is_listed = exact->is_listed && exact->count <= exact->most_listed &&
                       list_solutions(exact, (size_t)count);
}

static void sum_up(Exact *exact)
{
    const Problem *const problem = exact->problem;
    for (size_t k = 0; exact->count > 0 && k < slot_count(problem); k++) {
        exact->backbone += exact->marginal[k] == exact->count;
        exact->marginal[k] /= exact->count;
    }
    exact->is_listed = exact->is_listed && clusters_begin(exact);
    exact->stage = exact->is_listed && exact->count > 0 ? EXACT_LINKING : EXACT_DONE;
}

static void search_on(Exact *exact)
{
    const double until = exact->search.work + STEP_WORK;
    SearchState state = SEARCH_GOING;
    while (state <= SEARCH_FOUND && exact->search.work < until) {
        state = search_step(&exact->search);
        if (state == SEARCH_FOUND)
            take_solutions(exact);
        if (exact->count > LARGEST_EXACT_COUNT || (exact->count > 0 && !exact->witness))
            state = SEARCH_OVER_BUDGET;
    }
    if (state == SEARCH_OVER_BUDGET)
        exact->stage = EXACT_OVER_BUDGET;
    else if (state == SEARCH_EXHAUSTED)
        sum_up(exact);
    if (state > SEARCH_FOUND)
        search_free(&exact->search);
}

/* No solution is shown that the checker has not seen. */
static void link_on(Exact *exact)
{
    const uint32_t batch = (uint32_t)(STEP_WORK / work_of_listing(exact->problem));
    for (uint32_t k = 0; k <= batch && exact->stage == EXACT_LINKING && exact->is_listed; k++) {
        if (!check_solution(exact->problem, exact_solution(exact, exact->next)))
            exact->stage = EXACT_OVER_BUDGET;
        else
            exact->is_listed = clusters_link(exact);
    }
}

void exact_step(Exact *exact)
{
    if (exact->stage == EXACT_SEARCHING)
        search_on(exact);
    else if (exact->stage == EXACT_LINKING)
        link_on(exact);
    else if (exact->stage == EXACT_WHITENING)
        exact->is_listed = clusters_whiten(exact);
    if (!exact->is_listed && (exact->stage == EXACT_LINKING || exact->stage == EXACT_WHITENING))
        exact->stage = EXACT_DONE;
}

void exact_finish(Exact *exact)
{
    while (!exact_is_over(exact))
        exact_step(exact);
}

void exact_free(Exact *exact)
{
    clusters_end(exact);
    search_free(&exact->search);
    pool_free(&exact->pool);
    free(exact->values.items);
    *exact = (Exact){0};
}
