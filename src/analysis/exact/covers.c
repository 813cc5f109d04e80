/* A search over the three states of each variable, which drops the states that break either rule in
 * covers.h. */
#include "analysis/exact/covers.h"

#include <stdlib.h>
#include <string.h>

#include "inference/propagation/search.h"

enum { MOST_VARIABLES = 2000 }; /* the search is recursive, and keeps the states at each depth */

/* Bit x stands for value x, and bit 2 for ∗. */
typedef uint8_t States;

enum { STAR = 4, ANY_STATE = 7 };

typedef struct {
    const Problem *problem;
    const bool *given; /* by slot, or NULL */
    bool *allowed;     /* scratch */
    double budget;     /* that is left */
    bool has_narrowed;
    Covers covers;
} Counter;

static States when_true(const Problem *problem, Edge e)
{
    return (States)(1 << satisfying(problem, e));
}

static States when_false(const Problem *problem, Edge e)
{
    return (States)(1 << falsifying(problem, e));
}

/* A variable that is fixed from outside needs no clause to force its value. */
static bool is_given(const Counter *self, Variable v)
{
    return self->given && self->given[literal_of(v, false)] != self->given[literal_of(v, true)];
}

static bool keep(Counter *self, States *states, States kept)
{
    self->has_narrowed |= (*states & kept) != *states;
    *states &= kept;
    return *states != 0;
}

/* The first rule: a clause needs a true literal, or two ∗. */
static bool revise_clause(Counter *self, States *states, Constraint c)
{
    const Problem *const problem = self->problem;
    uint32_t trues = 0;
    uint32_t stars = 0;
    FOR_EDGES (e, problem, c) {
        trues += (states[variable_at(problem, e)] & when_true(problem, e)) != 0;
        stars += (states[variable_at(problem, e)] & STAR) != 0;
    }
    if (trues == 0 && stars < 2)
        return problem->kind[c] == KIND_TAUTOLOGY;
    FOR_EDGES (e, problem, c) {
        States *const own = &states[variable_at(problem, e)];
        const uint32_t other_stars = stars - ((*own & STAR) != 0);
        if (trues == ((*own & when_true(problem, e)) != 0) && other_stars < 2 &&
            !keep(self, own, when_true(problem, e) | (other_stars == 1 ? STAR : 0)))
            return false;
    }
    return true;
}

static bool may_force(const Problem *problem, const States *states, Incidence at)
{
    FOR_EDGES (e, problem, at.constraint)
        if (e != at.edge && !(states[variable_at(problem, e)] & when_false(problem, e)))
            return false;
    return true;
}

/* The second rule: a value needs a clause that forces it. If only one clause can, and v is sure to
 * have the value, that clause's other literals must be false. */
static bool revise_value(Counter *self, States *states, Variable v, Value x)
{
    const Problem *const problem = self->problem;
    const Span span = occurrences(problem, literal_of(v, x));
    const Incidence *forcing = NULL;
    for (uint32_t i = span.first; i < span.end; i++) {
        if (!may_force(problem, states, problem->incidences[i]))
            continue;
        if (forcing)
            return true;
        forcing = &problem->incidences[i];
    }
    if (!forcing)
        return keep(self, &states[v], (States)(ANY_STATE ^ 1 << x));
    FOR_EDGES (e, problem, forcing->constraint)
        if (states[v] == 1 << x && e != forcing->edge)
            keep(self, &states[variable_at(problem, e)], when_false(problem, e));
    return true;
}

static bool propagate(Counter *self, States *states)
{
    const Problem *const problem = self->problem;
    do {
        self->has_narrowed = false;
        self->budget -= 4.0 * problem->edge_count + problem->variable_count;
        for (Constraint c = 0; c < problem->constraint_count; c++)
            if (!revise_clause(self, states, c))
                return false;
        for (Literal literal = 0; literal < slot_count(problem); literal++)
            if (states[literal / 2] >> literal % 2 & 1 && !is_given(self, literal / 2) &&
                !revise_value(self, states, literal / 2, literal % 2))
                return false;
    } while (self->has_narrowed);
    return true;
}

static void keep_cover(Counter *self, const States *states, bool is_true)
{
    const uint32_t n = self->problem->variable_count;
    Value *const values = self->covers.values + self->covers.count * n;
    for (Variable v = 0; v < n; v++)
        values[v] = states[v] == STAR ? NO_VALUE : states[v] >> 1;
    self->covers.is_true[self->covers.count] = is_true;
}

static void note_cover(Counter *self, const States *states)
{
    for (Literal literal = 0; literal < slot_count(self->problem); literal++) {
        self->allowed[literal] = states[literal / 2] != 1 << !(literal % 2);
        self->covers.frozen[literal] += states[literal / 2] == 1 << literal % 2;
    }
    double budget = self->budget;
    const Outlook outlook = search_outlook(self->problem, self->allowed, &budget);
    self->budget = outlook == OUTLOOK_UNKNOWN ? -1 : budget;
    if (self->covers.count < KEPT_COVERS)
        keep_cover(self, states, outlook == OUTLOOK_SOLVABLE);
    self->covers.count++;
    self->covers.true_count += outlook == OUTLOOK_SOLVABLE;
}

/* The variable to branch on: the one in most clauses, which count double if it has only two states
 * left. NO_VARIABLE when each has one state. */
static Variable next_variable(const Problem *problem, const States *states)
{
    Variable best = NO_VARIABLE;
    uint64_t highest = 0;
    for (Variable v = 0; v < problem->variable_count; v++) {
        const uint64_t score =
            (1 + (uint64_t)degree(problem, v)) * (states[v] == ANY_STATE ? 1 : 2);
        if ((states[v] & (states[v] - 1)) != 0 && score > highest) {
            highest = score;
            best = v;
        }
    }
    return best;
}

/* `states` has one entry for each variable, and is followed by room for the deeper levels. */
static void search_from(Counter *self, States *states)
{
    const uint32_t n = self->problem->variable_count;
    if (!propagate(self, states))
        return;
    const Variable v = next_variable(self->problem, states);
    if (v == NO_VARIABLE)
        note_cover(self, states);
    for (int state = 1; v != NO_VARIABLE && state <= STAR && self->budget > 0; state *= 2)
        if (states[v] & state) {
            memcpy(states + n, states, n);
            states[n + v] = (States)state;
            search_from(self, states + n);
        }
}

Covers covers_count(const Problem *problem, const bool *allowed, double budget)
{
    const size_t n = problem->variable_count;
    if (n > MOST_VARIABLES)
        return (Covers){0};
    Counter self = {.problem = problem,
                    .given = allowed,
                    .allowed = calloc(2 * n + 1, sizeof(bool)),
                    .budget = budget,
                    .covers.frozen = calloc(2 * n + 1, sizeof(double)),
                    .covers.values = calloc(KEPT_COVERS * n + 1, sizeof(Value))};
    States *const states = calloc(n * (n + 1) + 1, sizeof(States));
    if (states && self.allowed && self.covers.frozen && self.covers.values) {
        for (Variable v = 0; v < n; v++)
            states[v] =
                is_given(&self, v) ? (States)(1 << allowed[literal_of(v, true)]) : ANY_STATE;
        search_from(&self, states);
        self.covers.is_known = self.budget > 0;
        for (size_t k = 0; k < 2 * n; k++)
            self.covers.frozen[k] = share(self.covers.frozen[k], (double)self.covers.count);
    }
    free(states);
    free(self.allowed);
    return self.covers;
}

void covers_free(Covers *covers)
{
    free(covers->frozen);
    free(covers->values);
    *covers = (Covers){0};
}
