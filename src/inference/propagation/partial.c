#include "inference/propagation/partial.h"

#include <string.h>

static void note_change(Partial *partial, Variable v)
{
    if (!partial->is_changed[v])
        partial->changed[partial->changed_count++] = v;
    partial->is_changed[v] = true;
}

/* A clause can imply a value only when it is down to one literal. */
static void reconsider(Partial *partial, Constraint c)
{
    if (partial->is_pending[c] || !is_live(partial, c) ||
        (partial->open[c] > 1 && partial->problem->kind[c] == KIND_CLAUSE))
        return;
    partial->is_pending[c] = true;
    partial->pending[partial->pending_count++] = c;
}

static void mark_satisfied(Partial *partial, Constraint c)
{
    partial->live_count -= partial->satisfiers[c]++ == 0;
}

static bool satisfies(const Problem *problem, Incidence at, Value x)
{
    return problem->kind[at.constraint] == KIND_CLAUSE && x == satisfying(problem, at.edge);
}

static void rule_out(Partial *partial, size_t place)
{
    if (partial->allowed[place])
        reasons_note(&partial->reasons, place, partial->revising);
    partial->allowed[place] = false;
}

static void assign(Partial *partial, Variable v, Value x, Origin origin)
{
    const Problem *const problem = partial->problem;
    for (Value y = 0; y < domain_size(problem, v); y++)
        if (y != x)
            rule_out(partial, slot(problem, v) + y);
    partial->remaining[v] = 1;
    partial->value[v] = x;
    partial->origin[v] = origin;
    partial->chosen_count += origin == ORIGIN_CHOSEN;
    partial->implied_count += origin == ORIGIN_IMPLIED;
    note_change(partial, v);

    FOR_INCIDENCES (at, problem, v) {
        partial->open[at->constraint]--;
        if (satisfies(problem, *at, x))
            mark_satisfied(partial, at->constraint);
        else
            reconsider(partial, at->constraint);
    }
}

/* Drops the values that `keep` lacks. False if that would leave none. */
static bool narrow(Partial *partial, Variable v, const bool *keep, Origin origin)
{
    const Problem *const problem = partial->problem;
    const bool *const allowed = allowed_values(partial, v);
    uint16_t kept = 0;
    Value last_kept = 0;
    for (Value x = 0; x < domain_size(problem, v); x++)
        if (allowed[x] && keep[x]) {
            kept++;
            last_kept = x;
        }
    if (kept == 0 || kept == partial->remaining[v])
        return kept > 0;
    if (kept == 1) {
        assign(partial, v, last_kept, origin);
        return true;
    }
    for (Value x = 0; x < domain_size(problem, v); x++)
        if (!keep[x])
            rule_out(partial, slot(problem, v) + x);
    partial->remaining[v] = kept;
    note_change(partial, v);
    FOR_INCIDENCES (at, problem, v)
        reconsider(partial, at->constraint);
    return true;
}

/* Removes the values that the constraint does not support. False if it cannot hold. */
static bool revise(Partial *partial, Constraint c)
{
    const Problem *const problem = partial->problem;
    const Support *const support = &partial->support;
    FOR_EDGES (e, problem, c) {
        const Variable v = variable_at(problem, e);
        memcpy(support->offered + local_slot(problem, c, e), allowed_values(partial, v),
               domain_size(problem, v));
    }
    const bool is_last_revision = partial->open[c] <= 1;
    kind_of(problem, c)->support(support, c);
    FOR_EDGES (e, problem, c)
        if (!narrow(partial, variable_at(problem, e),
                    support->supported + local_slot(problem, c, e), ORIGIN_IMPLIED))
            return false;
    if (is_last_revision && problem->kind[c] != KIND_CLAUSE)
        mark_satisfied(partial, c);
    return arity(problem, c) > 0;
}

bool partial_propagate(Partial *partial)
{
    while (partial->pending_count > 0) {
        const Constraint c = partial->pending[--partial->pending_count];
        partial->is_pending[c] = false;
        partial->revising = c;
        if (partial->conflict == NO_CONSTRAINT && is_live(partial, c) && !revise(partial, c))
            partial->conflict = c;
    }
    partial->revising = NO_CONSTRAINT;
    return partial->conflict == NO_CONSTRAINT;
}

void partial_begin_move(Partial *partial)
{
    while (partial->changed_count > 0)
        partial->is_changed[partial->changed[--partial->changed_count]] = false;
}

void partial_fix(Partial *partial, Variable v, Value x)
{
    partial->has_guessed = true;
    assign(partial, v, x, ORIGIN_CHOSEN);
}

void partial_restrict(Partial *partial, Variable v, ValueSet keep)
{
    bool flags[32];
    for (size_t x = 0; x < LENGTH(flags); x++)
        flags[x] = keep >> x & 1;
    if (partial->restriction)
        partial->restriction[v] = is_restricted(partial, v) ? partial->restriction[v] & keep : keep;
    partial->has_guessed = true;
    partial_narrow(partial, v, flags);
}

void partial_narrow(Partial *partial, Variable v, const bool *keep)
{
    narrow(partial, v, keep, ORIGIN_CHOSEN);
}

static void set_free(Partial *partial, Variable v)
{
    const uint32_t size = domain_size(partial->problem, v);
    memset(partial->allowed + slot(partial->problem, v), true, size);
    partial->remaining[v] = (uint16_t)size;
    partial->value[v] = NO_VALUE;
    partial->origin[v] = ORIGIN_FREE;
}

/* After v is released its constraints can fail again, so they become live. A free variable that
 * they may have narrowed gets all its values back too, and so on outwards. Propagation then narrows
 * them all again. */
static void widen_around(Partial *partial, Variable v)
{
    const Problem *const problem = partial->problem;
    uint32_t count = 0;
    for (partial->widened[count++] = v; count > 0;) {
        const Variable centre = partial->widened[--count];
        FOR_INCIDENCES (at, problem, centre) {
            const Constraint c = at->constraint;
            if (problem->kind[c] == KIND_CLAUSE)
                continue;
            partial->live_count += !is_live(partial, c);
            partial->satisfiers[c] = 0;
            reconsider(partial, c);
            /* An edge forbids a colour only when one end is fixed, and `centre` was not. */
            if (centre != v && problem->kind[c] == KIND_DIFFER)
                continue;
            FOR_EDGES (e, problem, c) {
                const Variable u = variable_at(problem, e);
                if (!is_free(partial, u) || is_restricted(partial, u) ||
                    partial->remaining[u] == domain_size(problem, u))
                    continue;
                set_free(partial, u);
                note_change(partial, u);
                partial->widened[count++] = u;
            }
        }
    }
}

void partial_release(Partial *partial, Variable v)
{
    FOR_INCIDENCES (at, partial->problem, v) {
        partial->open[at->constraint]++;
        if (satisfies(partial->problem, *at, partial->value[v]))
            partial->live_count += --partial->satisfiers[at->constraint] == 0;
        reconsider(partial, at->constraint);
    }
    partial->chosen_count -= partial->origin[v] == ORIGIN_CHOSEN;
    partial->implied_count -= partial->origin[v] == ORIGIN_IMPLIED;
    set_free(partial, v);
    note_change(partial, v);
    if (partial->restriction)
        partial->restriction[v] = 0;
    if (!has_only(partial->problem, KIND_CLAUSE))
        widen_around(partial, v);
}

static void free_all(Partial *partial)
{
    const Problem *const problem = partial->problem;
    partial->chosen_count = partial->implied_count = partial->live_count = partial->pending_count =
        0;
    partial->has_guessed = false;
    partial->conflict = partial->revising = NO_CONSTRAINT;
    for (Variable v = 0; v < problem->variable_count; v++)
        set_free(partial, v);

    for (Constraint c = problem->constraint_count; c-- > 0;) {
        partial->open[c] = arity(problem, c);
        partial->satisfiers[c] = problem->kind[c] == KIND_TAUTOLOGY;
        partial->live_count += is_live(partial, c);
        partial->is_pending[c] = false;
        /* An edge forbids nothing while both ends have a choice. */
        if (problem->kind[c] != KIND_DIFFER)
            reconsider(partial, c);
    }
    for (Variable v = 0; v < problem->variable_count; v++)
        if (domain_size(problem, v) == 1)
            assign(partial, v, 0, ORIGIN_IMPLIED);
}

static void forget_restrictions(Partial *partial)
{
    if (partial->restriction)
        memset(partial->restriction, 0, partial->problem->variable_count * sizeof(ValueSet));
}

void partial_reset(Partial *partial)
{
    forget_restrictions(partial);
    partial_begin_move(partial);
    free_all(partial);
}

void partial_withdraw(Partial *partial, Variable v, bool keeps_restrictions)
{
    const Problem *const problem = partial->problem;
    if (!keeps_restrictions)
        forget_restrictions(partial);
    else if (is_restricted(partial, v))
        partial->restriction[v] = 0;
    for (Variable u = 0; u < problem->variable_count; u++) {
        partial->choices[u] =
            u != v && partial->origin[u] == ORIGIN_CHOSEN ? partial->value[u] : NO_VALUE;
        if (partial->remaining[u] < domain_size(problem, u))
            note_change(partial, u);
    }
    free_all(partial);
    for (Variable u = 0; u < problem->variable_count; u++)
        if (partial->choices[u] != NO_VALUE)
            partial_fix(partial, u, partial->choices[u]);
        else if (is_restricted(partial, u))
            partial_restrict(partial, u, partial->restriction[u]);
}

void first_allowed_values(const Partial *partial, Value *values)
{
    for (Variable v = 0; v < partial->problem->variable_count; v++)
        for (values[v] = 0; !allowed_values(partial, v)[values[v]];)
            values[v]++;
}

bool partial_create(Partial *partial, const Problem *problem, Pool *pool)
{
    const uint32_t n = problem->variable_count;
    const uint32_t m = problem->constraint_count;
    *partial = (Partial){
        .problem = problem,
        .allowed = POOL_STATE(pool, bool, slot_count(problem)),
        .remaining = POOL_STATE(pool, uint16_t, n),
        .value = POOL_STATE(pool, Value, n),
        .origin = POOL_STATE(pool, Origin, n),
        .open = POOL_STATE(pool, uint32_t, m),
        .satisfiers = POOL_STATE(pool, uint32_t, m),
        .changed = POOL_STATE(pool, Variable, n),
        .is_changed = POOL_STATE(pool, bool, n),
        .pending = POOL_STATE(pool, Constraint, m),
        .is_pending = POOL_STATE(pool, bool, m),
        .widened = POOL_SCRATCH(pool, Variable, n),
        .choices = POOL_SCRATCH(pool, Value, n),
    };
    if (problem->largest_domain > 2)
        partial->restriction = POOL_STATE(pool, ValueSet, n);
    support_create(&partial->support, problem, pool);
    if (pool->failed)
        return false;
    partial_reset(partial);
    return true;
}
