/* A toy kind of constraint: exactly one of the literals is true. */
#include "problem/kind.h"

static bool toy_holds(const Problem *problem, Constraint c, const Value *values)
{
    return count_other_truths(problem, (Incidence){NO_EDGE, c}, values) == 1;
}

/* A literal can be true if no other one must be. It can be false if just one other must be true, or
 * if none must and one can. */
static void toy_support(const Support *support, Constraint c)
{
    const Problem *const problem = support->problem;
    FOR_EDGES (e, problem, c) {
        uint32_t must = 0;
        uint32_t can = 0;
        FOR_EDGES (other, problem, c) {
            const bool *const offered = support->offered + local_slot(problem, c, other);
            must += other != e && !offered[falsifying(problem, other)];
            can += other != e && offered[satisfying(problem, other)];
        }
        bool *const supported = support->supported + local_slot(problem, c, e);
        supported[satisfying(problem, e)] = must == 0;
        supported[falsifying(problem, e)] = must <= 1 && can > 0;
    }
}

static void toy_object(const Problem *problem, Incidence at, const Value *values,
                       uint32_t *objections)
{
    const uint32_t truths = count_other_truths(problem, at, values);
    objections[satisfying(problem, at.edge)] += truths != 0;
    objections[falsifying(problem, at.edge)] += truths != 1;
}

static void toy_belief(const Problem *problem, Incidence at, const double *said, double *holds)
{
    double none = 1; /* the chance that none of the other literals is true */
    double one = 0;
    FOR_EDGES (e, problem, at.constraint) {
        const double *const m = said + local_slot(problem, at.constraint, e);
        if (e == at.edge)
            continue;
        one = one * m[falsifying(problem, e)] + none * m[satisfying(problem, e)];
        none *= m[falsifying(problem, e)];
    }
    holds[satisfying(problem, at.edge)] = none;
    holds[falsifying(problem, at.edge)] = one;
}

static void toy_survey(const Problem *problem, Incidence at, const double *said, double *survey)
{
    double all_false = 1; /* the chance that all the other literals are frozen to false */
    double none = 1;      /* that none of them is frozen to true */
    double one = 0;
    FOR_EDGES (e, problem, at.constraint) {
        const double is_true = frozen_to(problem, at.constraint, said, e, satisfying(problem, e));
        if (e == at.edge)
            continue;
        one = one * (1 - is_true) + none * is_true;
        none *= 1 - is_true;
        all_false *= frozen_to(problem, at.constraint, said, e, falsifying(problem, e));
    }
    survey[1U << satisfying(problem, at.edge)] = all_false;
    survey[1U << falsifying(problem, at.edge)] = one;
    survey[BOTH_VALUES] = none - all_false;
    survey[NO_VALUE_LEFT] = 1 - none - one;
}

/* In the t-th tuple that it allows, the t-th literal is the true one. */
static Value toy_listed(const Problem *problem, Constraint c, uint32_t t, Edge e)
{
    if (t >= arity(problem, c))
        return NO_VALUE;
    return e == problem->first_edge[c] + t ? satisfying(problem, e) : falsifying(problem, e);
}

/* The variables of one constraint must differ. A kind that lets them repeat needs `simplify`. */
const Kind kind_toy = {
    .family = {.name = "ONE", .noun = "choice", .heading = "Choices"},
    .keyword = "one",
    .recording_version = 2,
    .joint = " ",
    .ending = ": exactly one",
    .is_on_booleans = true,
    .has_negations = true,
    .holds = toy_holds,
    .support = toy_support,
    .object = toy_object,
    .belief = toy_belief,
    .survey = toy_survey,
    .listed = toy_listed,
    .lists_allowed = true,
};
