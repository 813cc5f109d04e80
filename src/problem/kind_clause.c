/* A clause: some literal is true. A problem of clauses alone has kernels of its own, and so uses
 * neither clause_belief nor clause_survey. */
#include "problem/kind.h"

static bool clause_holds(const Problem *problem, Constraint c, const Value *values)
{
    FOR_EDGES (e, problem, c)
        if (values[variable_at(problem, e)] == satisfying(problem, e))
            return true;
    return false;
}

/* A literal may be false as long as another one can be true. */
static void clause_support(const Support *support, Constraint c)
{
    const Problem *const problem = support->problem;
    uint32_t can_be_true = 0;
    FOR_EDGES (e, problem, c)
        can_be_true += support->offered[local_slot(problem, c, e) + satisfying(problem, e)];
    FOR_EDGES (e, problem, c) {
        const size_t first = local_slot(problem, c, e);
        const uint32_t itself = support->offered[first + satisfying(problem, e)];
        support->supported[first + satisfying(problem, e)] = true;
        support->supported[first + falsifying(problem, e)] = can_be_true > itself;
    }
}

static void clause_object(const Problem *problem, Incidence at, const Value *values,
                          uint32_t *objections)
{
    FOR_EDGES (e, problem, at.constraint)
        if (e != at.edge && values[variable_at(problem, e)] == satisfying(problem, e))
            return;
    objections[falsifying(problem, at.edge)]++;
}

static void clause_belief(const Problem *problem, Incidence at, const double *said, double *holds)
{
    double others_false = 1;
    FOR_EDGES (e, problem, at.constraint) {
        if (e != at.edge)
            others_false = flush_tiny(others_false * said[falsifying(problem, e)]);
        said += 2;
    }
    holds[satisfying(problem, at.edge)] = 1;
    holds[falsifying(problem, at.edge)] = 1 - others_false;
}

/* It forces its literal when all the others are frozen to false. */
static void clause_survey(const Problem *problem, Incidence at, const double *said, double *survey)
{
    double eta = 1;
    FOR_EDGES (e, problem, at.constraint)
        if (e != at.edge)
            eta = flush_tiny(eta *
                             frozen_to(problem, at.constraint, said, e, falsifying(problem, e)));
    survey[NO_VALUE_LEFT] = survey[1U << falsifying(problem, at.edge)] = 0;
    survey[1U << satisfying(problem, at.edge)] = eta;
    survey[BOTH_VALUES] = 1 - eta;
}

/* It forbids one tuple, in which all its literals are false. */
static Value clause_listed(const Problem *problem, Constraint c, uint32_t t, Edge e)
{
    (void)c;
    return t == 0 ? falsifying(problem, e) : NO_VALUE;
}

const Kind kind_clause = {
    .family = {.name = "SAT",
               .noun = "clause",
               .heading = "Formula",
               .has_signed_messages = true,
               .has_covers = true,
               .has_tree_model = true,
               .is_plain_formula = true},
    .keyword = "clause",
    .dimacs_mark = "",
    .joint = " ∨ ",
    .tight_joint = "∨",
    .is_on_booleans = true,
    .has_negations = true,
    .is_disjunction = true,
    .holds = clause_holds,
    .support = clause_support,
    .object = clause_object,
    .belief = clause_belief,
    .survey = clause_survey,
    .listed = clause_listed,
};

/* A clause that contains both x and ¬x. It has no edges, and so no messages. It is kept so that
 * constraints are numbered as in the file. */
static bool always_holds(const Problem *problem, Constraint c, const Value *values)
{
    (void)problem, (void)c, (void)values;
    return true;
}

static void supports_all(const Support *support, Constraint c)
{
    (void)support, (void)c;
}

const Kind kind_tautology = {.keyword = "always",
                             .dimacs_mark = "1 -1 ",
                             .ending = "true",
                             .holds = always_holds,
                             .support = supports_all};
