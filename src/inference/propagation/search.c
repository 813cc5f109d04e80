#include "inference/propagation/search.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

bool search_create(Search *search, const Problem *problem, const bool *allowed, double budget)
{
    *search = (Search){.budget = budget};
    search->partial = POOL_STATE(&search->pool, Partial, 1);
    search->scores = POOL_SCRATCH(&search->pool, double, 2 * (size_t)problem->variable_count);
    if (search->pool.failed || !partial_create(search->partial, problem, &search->pool))
        return false;
    for (Variable v = 0; allowed && v < problem->variable_count; v++)
        partial_narrow(search->partial, v, allowed + slot(problem, v));
    search->is_at_dead_end = !partial_propagate(search->partial);

    /* A node scores every edge, copies the state, and revises the tables of a few variables. */
    search->node_cost = problem->edge_count + (double)search->pool.state_bytes / 16;
    for (Constraint c = 0; problem->table && c < problem->constraint_count; c++)
        search->node_cost += smaller(16.0 * arity(problem, c) / problem->variable_count, 1) *
                             problem->table[c].count * arity(problem, c);
    return true;
}

Variable most_constrained(const Partial *partial, double *scores)
{
    const Problem *const problem = partial->problem;
    memset(scores, 0, 2 * (size_t)problem->variable_count * sizeof *scores);
    for (Constraint c = 0; c < problem->constraint_count; c++) {
        /* Short constraints count most: each open literal divides the weight by four. */
        const double weight = 1.0 / (1U << 2 * MIN(partial->open[c], 10));
        if (is_live(partial, c))
            FOR_EDGES (e, problem, c)
                scores[problem->literal_at[e]] += weight;
    }
    Variable best = NO_VARIABLE;
    double highest = 0;
    for (Variable v = 0; v < problem->variable_count; v++) {
        const double *const own = scores + literal_of(v, false);
        /* The product favours a variable that shortens constraints whichever value it takes.
         * Dividing favours one with few values, and so few branches. */
        const double width = (double)partial->remaining[v] * partial->remaining[v];
        const double score = (own[0] + own[1] + 1024 * own[0] * own[1]) / (width * width);
        if (is_free(partial, v) && score > highest) {
            highest = score;
            best = v;
        }
    }
    return best;
}

static bool add_fork(Search *search)
{
    const size_t bytes = search->pool.state_bytes;
    search->saved.count = search->forks.count * bytes;
    if (search->saved.count + bytes > SEARCH_MEMORY || !VECTOR_RESERVE(&search->saved, bytes) ||
        !VECTOR_PUSH(&search->forks,
                     ((Fork){most_constrained(search->partial, search->scores), 0})))
        return false;
    pool_save(&search->pool, search->saved.items + search->saved.count, &(Machine){0});
    return true;
}

/* Goes back to the deepest fork with a value left, and tries that value. */
static bool take_next_branch(Search *search)
{
    Partial *const partial = search->partial;
    for (; search->forks.count > 0; search->forks.count--) {
        const size_t depth = search->forks.count - 1;
        Fork *const fork = &search->forks.items[depth];
        const Value size = domain_size(partial->problem, fork->variable);
        if (fork->next > 0 && fork->next < size)
            pool_restore(&search->pool, search->saved.items + depth * search->pool.state_bytes);
        while (fork->next < size && !allowed_values(partial, fork->variable)[fork->next])
            fork->next++;
        if (fork->next < size) {
            partial_fix(partial, fork->variable, fork->next++);
            search->is_at_dead_end = !partial_propagate(partial);
            return true;
        }
    }
    return false;
}

SearchState search_step(Search *search)
{
    if (!search->is_at_dead_end && search->partial->live_count == 0) {
        search->is_at_dead_end = true;
        return SEARCH_FOUND;
    }
    search->work += search->node_cost;
    if (search->work > search->budget || (!search->is_at_dead_end && !add_fork(search)))
        return SEARCH_OVER_BUDGET;
    return take_next_branch(search) ? SEARCH_GOING : SEARCH_EXHAUSTED;
}

double search_tally(const Search *search, double *tally)
{
    const Partial *const partial = search->partial;
    const Problem *const problem = partial->problem;
    double count = 1;
    for (Variable v = 0; v < problem->variable_count; v++)
        count *= partial->remaining[v];
    for (Variable v = 0; v < problem->variable_count; v++)
        for (size_t k = slot(problem, v); k < slot(problem, v + 1); k++)
            tally[k] += partial->allowed[k] ? count / partial->remaining[v] : 0;
    return count;
}

void search_free(Search *search)
{
    pool_free(&search->pool);
    free(search->forks.items);
    free(search->saved.items);
    *search = (Search){0};
}

Outlook search_outlook(const Problem *problem, const bool *allowed, double *budget)
{
    Search search;
    SearchState state =
        search_create(&search, problem, allowed, *budget) ? SEARCH_GOING : SEARCH_OVER_BUDGET;
    while (state == SEARCH_GOING)
        state = search_step(&search);
    *budget -= search.work;
    search_free(&search);
    return state == SEARCH_FOUND       ? OUTLOOK_SOLVABLE
           : state == SEARCH_EXHAUSTED ? OUTLOOK_NO_SOLUTION
                                       : OUTLOOK_UNKNOWN;
}

double search_marginals(const Partial *partial, double *marginals, const Machine *machine)
{
    const size_t slots = slot_count(partial->problem);
    Search search;
    const bool has_begun =
        search_create(&search, partial->problem, partial->allowed, SEARCH_BUDGET);
    double *const tally = POOL_SCRATCH(&search.pool, double, slots);
    SearchState state = has_begun && tally ? SEARCH_GOING : SEARCH_OVER_BUDGET;
    double count = 0;
    for (size_t node = 0; state <= SEARCH_FOUND; node++) {
        if (node % 128 == 127)
            machine_poll(machine);
        state = search_step(&search);
        count += state == SEARCH_FOUND ? search_tally(&search, tally) : 0;
    }
    const bool is_known = state == SEARCH_EXHAUSTED && isfinite(count);
    for (size_t k = 0; is_known && count > 0 && k < slots; k++)
        marginals[k] = tally[k] / count;
    search_free(&search);
    return is_known ? count : NAN;
}
