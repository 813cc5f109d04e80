/* What a kind of constraint is: its words, what it can do, and its equations. Each kind has one
 * file, kind_NAME.c. docs/architecture.md says how to add one. */
#ifndef PROBLEM_KIND_H
#define PROBLEM_KIND_H

#include "base/pool.h"
#include "problem/problem.h"

/* Which values does a constraint still allow? Propagation, warnings and whitening all ask this.
 * The arrays run over the constraint's own edge slots: see local_slot. */
typedef struct {
    const Problem *problem;
    bool *offered; /* input: the values that each variable may take */
    /* Output: the values with which the constraint can hold, given what the *other* variables
     * offer. */
    bool *supported;
    uint32_t *tally; /* scratch */
} Support;

typedef struct {
    /* Describes a problem that has only this kind. With a NULL name, the general "CSP" is used. */
    Family family;

    const char *keyword;        /* starts its line in a recording */
    uint32_t recording_version; /* the first format version with that keyword */
    const char *dimacs_mark;    /* starts its line in DIMACS CNF; NULL if it has no such form */
    const char *joint;          /* between its variables on the screen: " ∨ " */
    const char *tight_joint;    /* the same where room is short; NULL if there is no shorter */
    const char *ending;         /* after its last variable, or NULL */

    bool is_on_booleans; /* its edges are literals, and builder_add makes it */
    bool has_negations;  /* those literals may be negated */
    bool is_disjunction; /* one true literal satisfies it, so a message about it is one number */
    bool is_plain_edge;  /* it joins two variables, and is drawn as a line with no node */
    bool has_table;      /* in the problem's `table` */
    /* Whatever the other variables are, it forbids at most one value of a variable. Its survey then
     * needs a number for each value, and not for each set of values. */
    bool forbids_one_value;

    /* Optional. Rewrites the literals in a standard form, and may leave none, which makes the
     * constraint false. Returns false if the constraint always holds. */
    bool (*simplify)(Literal *literals, uint32_t *count);
    /* The definition, on which the solution checker relies. */
    bool (*holds)(const Problem *problem, Constraint c, const Value *values);
    /* Fills in `supported`. */
    void (*support)(const Support *support, Constraint c);
    /* Adds 1 to objections[x] for each value x of this edge's variable that violates the constraint
     * while all the others keep their `values`. */
    void (*object)(const Problem *problem, Incidence at, const Value *values, uint32_t *objections);
    /* BP: holds[x] = the chance that the constraint holds when this edge's variable takes x. `said`
     * has each variable's chance of each value, by local slot. */
    void (*belief)(const Problem *problem, Incidence at, const double *said, double *holds);
    /* SP, for a kind on Booleans without `forbids_one_value`: the chance of each set of values that
     * the constraint leaves this edge's variable. `said` has a survey for each of its edges. */
    void (*survey)(const Problem *problem, Incidence at, const double *said, double *survey);

    /* For `why`, which sums over the tuples that a constraint forbids, or with `lists_allowed` over
     * those that it allows. Returns the value on edge e in tuple t, or NO_VALUE after the last
     * tuple. */
    Value (*listed)(const Problem *problem, Constraint c, uint32_t t, Edge e);
    bool lists_allowed;
} Kind;

extern const Kind *const kinds[KIND_COUNT];

static inline const Kind *kind_of(const Problem *problem, Constraint c)
{
    return kinds[problem->kind[c]];
}

static inline bool lists_allowed(const Problem *problem, Constraint c)
{
    const Kind *const kind = kind_of(problem, c);
    return kind->has_table ? problem->table[c].polarity == TUPLES_ALLOWED : kind->lists_allowed;
}

void support_create(Support *support, const Problem *problem, Pool *pool);

/* Are they the same constraint, perhaps with their literals in another order? */
bool constraints_equal(const Problem *problem, Constraint a, Constraint b);
/* What the screen shows after its last variable: ": not all equal". */
Phrase constraint_ending(const Problem *problem, Constraint c);

/* For the kinds' own files. */

/* The `listed` of a kind that forbids all its variables to be equal: tuple t has t everywhere. */
static inline Value all_equal_tuples(const Problem *problem, Constraint c, uint32_t t, Edge e)
{
    (void)c;
    return t < domain_size(problem, variable_at(problem, e)) ? (Value)t : NO_VALUE;
}

/* A Boolean's survey has a number for each set of values. Bit x of the set stands for value x. */
enum { BOOLEAN_SETS = 4, NO_VALUE_LEFT = 0, BOTH_VALUES = 3 };

/* The chance that the variable on edge e of constraint c is frozen to x. */
static inline double frozen_to(const Problem *problem, Constraint c, const double *said, Edge e,
                               Value x)
{
    return said[BOOLEAN_SETS * (size_t)(e - problem->first_edge[c]) + (1U << x)];
}

static inline uint32_t count_offers(const bool *offered, size_t size)
{
    uint32_t count = 0;
    for (size_t x = 0; x < size; x++)
        count += offered[x];
    return count;
}

/* Counts the true literals on all edges of the constraint except `at.edge`, which may be
 * NO_EDGE. */
static inline uint32_t count_other_truths(const Problem *problem, Incidence at, const Value *values)
{
    uint32_t truths = 0;
    FOR_EDGES (e, problem, at.constraint)
        truths += e != at.edge && values[variable_at(problem, e)] == satisfying(problem, e);
    return truths;
}

#endif
