/* A parity equation: an odd number of the literals is true. */
#include <stdlib.h>

#include "problem/kind.h"

static int compare_literals(const void *a, const void *b)
{
    return (*(const Literal *)a > *(const Literal *)b) -
           (*(const Literal *)a < *(const Literal *)b);
}

/* x ⊕ x is false and x ⊕ ¬x is true, so two occurrences of a variable cancel. */
static bool xor_simplify(Literal *literals, uint32_t *count)
{
    uint32_t kept = 0;
    bool has_true = false;
    if (*count > 1)
        qsort(literals, *count, sizeof *literals, compare_literals);
    for (uint32_t k = 0; k < *count; k++) {
        if (kept > 0 && literals[kept - 1] / 2 == literals[k] / 2)
            has_true ^= literals[--kept] != literals[k];
        else
            literals[kept++] = literals[k];
    }
    if (kept > 0)
        literals[0] ^= has_true;
    *count = kept;
    return kept > 0 || !has_true;
}

static bool xor_holds(const Problem *problem, Constraint c, const Value *values)
{
    return count_other_truths(problem, (Incidence){NO_EDGE, c}, values) % 2 == 1;
}

/* Both values are supported if some other variable may still take either value, since that one can
 * correct the parity. */
static void xor_support(const Support *support, Constraint c)
{
    const Problem *const problem = support->problem;
    uint32_t choosers = 0;
    bool is_odd = false;
    FOR_EDGES (e, problem, c) {
        const bool *const offered = support->offered + local_slot(problem, c, e);
        choosers += offered[0] && offered[1];
        is_odd ^= offered[satisfying(problem, e)];
    }
    FOR_EDGES (e, problem, c) {
        const size_t first = local_slot(problem, c, e);
        const bool *const offered = support->offered + first;
        const bool is_free = choosers > (offered[0] && offered[1] ? 1U : 0U);
        const bool others_are_odd = is_odd != offered[satisfying(problem, e)];
        support->supported[first + satisfying(problem, e)] = is_free || !others_are_odd;
        support->supported[first + falsifying(problem, e)] = is_free || others_are_odd;
    }
}

static void xor_object(const Problem *problem, Incidence at, const Value *values,
                       uint32_t *objections)
{
    const bool others_are_odd = count_other_truths(problem, at, values) % 2 == 1;
    objections[(others_are_odd ? satisfying : falsifying)(problem, at.edge)]++;
}

/* For a sum of independent bits, P(even) − P(odd) is the product of P(0) − P(1) over the bits. */
static void xor_belief(const Problem *problem, Incidence at, const double *said, double *holds)
{
    double evenness = 1;
    FOR_EDGES (e, problem, at.constraint) {
        if (e != at.edge)
            evenness *= said[falsifying(problem, e)] - said[satisfying(problem, e)];
        said += 2;
    }
    holds[satisfying(problem, at.edge)] = (1 + evenness) / 2;
    holds[falsifying(problem, at.edge)] = (1 - evenness) / 2;
}

/* It forces a value only when all the others are frozen. */
static void xor_survey(const Problem *problem, Incidence at, const double *said, double *survey)
{
    double frozen = 1;
    double evenness = 1;
    FOR_EDGES (e, problem, at.constraint) {
        const double is_true = frozen_to(problem, at.constraint, said, e, satisfying(problem, e));
        const double is_false = frozen_to(problem, at.constraint, said, e, falsifying(problem, e));
        frozen *= e == at.edge ? 1 : is_false + is_true;
        evenness *= e == at.edge ? 1 : is_false - is_true;
    }
    survey[NO_VALUE_LEFT] = 0;
    survey[1U << satisfying(problem, at.edge)] = (frozen + evenness) / 2;
    survey[1U << falsifying(problem, at.edge)] = (frozen - evenness) / 2;
    survey[BOTH_VALUES] = 1 - frozen;
}

/* It forbids half of all tuples, too many to list, so `why` has a working of its own for it. */
const Kind kind_xor = {
    .family = {.name = "XORSAT", .noun = "equation", .heading = "Constraints", .is_linear = true},
    .keyword = "xor",
    .recording_version = 2,
    .dimacs_mark = "x",
    .joint = " ⊕ ",
    .tight_joint = "⊕",
    .is_on_booleans = true,
    .has_negations = true,
    .simplify = xor_simplify,
    .holds = xor_holds,
    .support = xor_support,
    .object = xor_object,
    .belief = xor_belief,
    .survey = xor_survey,
};
