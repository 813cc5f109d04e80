/* An edge of a graph: two variables of one domain take different values. */
#include "problem/kind.h"

static bool differ_holds(const Problem *problem, Constraint c, const Value *values)
{
    const Edge first = problem->first_edge[c];
    return values[variable_at(problem, first)] != values[variable_at(problem, first + 1)];
}

/* A value is allowed as long as the neighbour can take another. */
static void differ_support(const Support *support, Constraint c)
{
    const size_t q = local_slot_count(support->problem, c) / 2;
    for (size_t side = 0; side < 2; side++) {
        const bool *const theirs = support->offered + (1 - side) * q;
        const uint32_t choices = count_offers(theirs, q);
        for (size_t x = 0; x < q; x++)
            support->supported[side * q + x] = choices > (theirs[x] ? 1U : 0U);
    }
}

static void differ_object(const Problem *problem, Incidence at, const Value *values,
                          uint32_t *objections)
{
    objections[values[variable_at(problem, opposite_edge(problem, at))]]++;
}

static void differ_belief(const Problem *problem, Incidence at, const double *said, double *holds)
{
    const double *const theirs =
        said + local_slot(problem, at.constraint, opposite_edge(problem, at));
    for (Value x = 0; x < domain_size(problem, variable_at(problem, at.edge)); x++)
        holds[x] = 1 - theirs[x];
}

const Kind kind_differ = {
    .family = {.name = "CSP",
               .noun = "constraint",
               .heading = "Edges",
               .is_symmetric = true,
               .has_plain_edges = true},
    .keyword = "differ",
    .joint = " ≠ ",
    .is_plain_edge = true,
    .forbids_one_value = true,
    .holds = differ_holds,
    .support = differ_support,
    .object = differ_object,
    .belief = differ_belief,
    .listed = all_equal_tuples,
};
