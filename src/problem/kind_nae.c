/* Not all equal: some of these Booleans are true, and some false. In other words, a hyperedge has
 * both of two colours. */
#include "problem/kind_nae.h"

/* One variable alone is always "all equal". */
static bool nae_simplify(Literal *literals, uint32_t *count)
{
    bool has_two = false;
    for (uint32_t k = 1; k < *count; k++)
        has_two |= literals[k] != literals[0];
    *count = has_two ? *count : 0;
    return true;
}

static bool nae_holds(const Problem *problem, Constraint c, const Value *values)
{
    const uint32_t truths = count_other_truths(problem, (Incidence){NO_EDGE, c}, values);
    return truths > 0 && truths < arity(problem, c);
}

/* A value is supported as long as some other variable can take the opposite one. */
static void nae_support(const Support *support, Constraint c)
{
    const size_t slots = local_slot_count(support->problem, c);
    uint32_t offers[2] = {0, 0};
    for (size_t k = 0; k < slots; k++)
        offers[k % 2] += support->offered[k];
    for (size_t k = 0; k < slots; k++)
        support->supported[k] = offers[!(k % 2)] > support->offered[k ^ 1];
}

static void nae_object(const Problem *problem, Incidence at, const Value *values,
                       uint32_t *objections)
{
    const uint32_t truths = count_other_truths(problem, at, values);
    objections[true] += truths + 1 == arity(problem, at.constraint);
    objections[false] += truths == 0;
}

static void nae_belief(const Problem *problem, Incidence at, const double *said, double *holds)
{
    others_all_have(problem, at, said, holds);
    holds[0] = 1 - holds[0];
    holds[1] = 1 - holds[1];
}

const Kind kind_nae = {
    .family = {.name = "NAE", .noun = "hyperedge", .heading = "Constraints", .is_symmetric = true},
    .keyword = "nae",
    .recording_version = 2,
    .dimacs_mark = "n ",
    .joint = " ",
    .ending = ": not all equal",
    .is_on_booleans = true,
    .forbids_one_value = true,
    .simplify = nae_simplify,
    .holds = nae_holds,
    .support = nae_support,
    .object = nae_object,
    .belief = nae_belief,
    .listed = all_equal_tuples,
};
