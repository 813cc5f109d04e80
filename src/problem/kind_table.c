/* Any constraint at all, as a list of the tuples that it allows or of those that it forbids. Its
 * survey needs a search, which is in inference/kernels/survey_table.c. */
#include <string.h>

#include "problem/kind.h"

static bool table_holds(const Problem *problem, Constraint c, const Value *values)
{
    const Table *const table = &problem->table[c];
    const Literal *const scope = problem->literal_at + problem->first_edge[c];
    const uint32_t width = arity(problem, c);
    for (size_t t = 0; t < table->count; t++) {
        uint32_t k = 0;
        while (k < width && table->tuples[t * width + k] == values[scope[k] / 2])
            k++;
        if (k == width)
            return table->polarity == TUPLES_ALLOWED;
    }
    return table->polarity == TUPLES_FORBIDDEN;
}

/* tally = for each variable and value, the listed tuples whose other entries are all offered. */
static void tally_tuples(const Support *support, Constraint c)
{
    const Problem *const problem = support->problem;
    const Table *const table = &problem->table[c];
    const Edge first = problem->first_edge[c];
    memset(support->tally, 0, local_slot_count(problem, c) * sizeof *support->tally);

    for (size_t t = 0; t < table->count; t++) {
        const Value *const tuple = table->tuples + t * arity(problem, c);
        uint32_t missing = 0;
        FOR_EDGES (e, problem, c)
            missing += !support->offered[local_slot(problem, c, e) + tuple[e - first]];
        if (missing > 1)
            continue;
        FOR_EDGES (e, problem, c) {
            const size_t at = local_slot(problem, c, e) + tuple[e - first];
            support->tally[at] += missing == 0 || !support->offered[at];
        }
    }
}

static double offers_at(const Support *support, Constraint c, Edge e)
{
    const Problem *const problem = support->problem;
    return count_offers(support->offered + local_slot(problem, c, e),
                        domain_size(problem, variable_at(problem, e)));
}

static void table_support(const Support *support, Constraint c)
{
    const Problem *const problem = support->problem;
    tally_tuples(support, c);
    FOR_EDGES (e, problem, c) {
        /* A list of forbidden tuples excludes a value only if it has that value with every
         * combination of the other variables' offers. */
        double choices = 1;
        FOR_EDGES (other, problem, c)
            if (other != e)
                choices = MIN(choices * offers_at(support, c, other), 1e18);

        const bool allows = problem->table[c].polarity == TUPLES_ALLOWED;
        for (size_t k = local_slot(problem, c, e); k < local_slot(problem, c, e + 1); k++)
            support->supported[k] = allows ? support->tally[k] > 0 : support->tally[k] < choices;
    }
}

static void table_object(const Problem *problem, Incidence at, const Value *values,
                         uint32_t *objections)
{
    const Table *const table = &problem->table[at.constraint];
    const Edge first = problem->first_edge[at.constraint];
    const uint32_t width = arity(problem, at.constraint);
    const uint32_t own = at.edge - first;
    const bool allows = table->polarity == TUPLES_ALLOWED;

    for (Value x = 0; allows && x < domain_size(problem, variable_at(problem, at.edge)); x++)
        objections[x]++;
    for (size_t t = 0; t < table->count; t++) {
        const Value *const tuple = table->tuples + t * width;
        uint32_t k = 0;
        while (k < width && (k == own || tuple[k] == values[variable_at(problem, first + k)]))
            k++;
        if (k == width)
            objections[tuple[own]] += allows ? UINT32_MAX /* takes one away */ : 1;
    }
}

/* Visits only the listed tuples. For a forbidden list, it sums their chances and subtracts from
 * 1. */
static void table_belief(const Problem *problem, Incidence at, const double *said, double *holds)
{
    const uint32_t size = domain_size(problem, variable_at(problem, at.edge));
    const Table *const table = &problem->table[at.constraint];
    const Edge first = problem->first_edge[at.constraint];
    const uint32_t width = arity(problem, at.constraint);
    const uint32_t own = at.edge - first;
    const Value *const end = table->tuples + (size_t)table->count * width;

    for (uint32_t x = 0; x < size; x++)
        holds[x] = 0;
    if (width == 2) {
        const double *const theirs =
            said + local_slot(problem, at.constraint, opposite_edge(problem, at));
        for (const Value *tuple = table->tuples; tuple < end; tuple += 2)
            holds[tuple[own]] += theirs[tuple[1 - own]];
    } else {
        for (const Value *tuple = table->tuples; tuple < end; tuple += width) {
            double weight = 1;
            for (uint32_t k = 0; k < width; k++)
                weight *=
                    k == own ? 1 : said[local_slot(problem, at.constraint, first + k) + tuple[k]];
            holds[tuple[own]] += weight;
        }
    }
    for (uint32_t x = 0; table->polarity == TUPLES_FORBIDDEN && x < size; x++)
        holds[x] = 1 - holds[x];
}

static Value table_listed(const Problem *problem, Constraint c, uint32_t t, Edge e)
{
    const Table *const table = &problem->table[c];
    return t < table->count
               ? table->tuples[(size_t)t * arity(problem, c) + e - problem->first_edge[c]]
               : NO_VALUE;
}

const Kind kind_table = {
    .keyword = "forbid",
    .joint = " ",
    .has_table = true,
    .holds = table_holds,
    .support = table_support,
    .object = table_object,
    .belief = table_belief,
    .listed = table_listed,
};
