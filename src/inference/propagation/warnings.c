#include "inference/propagation/warnings.h"

#include <string.h>

static void make_due(Warnings *warnings, Constraint c)
{
    if (!warnings->is_due[c])
        warnings->due[warnings->due_count++] = c;
    warnings->is_due[c] = true;
}

bool warnings_create(Warnings *warnings, const Problem *problem, const Machine *machine, Pool *pool)
{
    const uint32_t m = problem->constraint_count;
    *warnings = (Warnings){
        .problem = problem,
        .machine = machine,
        .conflict = NO_VARIABLE,
        .allowance = NO_LIMIT,
        .vetoed = POOL_STATE(pool, bool, edge_slot_count(problem)),
        .vetoes = POOL_STATE(pool, uint32_t, slot_count(problem)),
        .remaining = POOL_STATE(pool, uint16_t, problem->variable_count),
        .due = POOL_STATE(pool, Constraint, m),
        .is_due = POOL_STATE(pool, bool, m),
        .visited = POOL_SCRATCH(pool, Constraint, m),
        .fresh = POOL_SCRATCH(pool, bool, edge_slot_count(problem)),
    };
    support_create(&warnings->support, problem, pool);
    if (pool->failed)
        return false;
    for (Variable v = 0; v < problem->variable_count; v++) {
        warnings->remaining[v] = (uint16_t)domain_size(problem, v);
        warnings->forced_count += warnings->remaining[v] == 1;
    }
    return true;
}

void warnings_impose(Warnings *warnings, const bool *allowed)
{
    const Problem *const problem = warnings->problem;
    memset(warnings->vetoed, 0, edge_slot_count(problem));
    warnings->has_begun = false;
    warnings->forced_count = 0;
    warnings->conflict = NO_VARIABLE;
    for (Variable v = 0; v < problem->variable_count; v++) {
        warnings->remaining[v] = 0;
        for (size_t k = slot(problem, v); k < slot(problem, v + 1); k++) {
            warnings->vetoes[k] = !allowed[k];
            warnings->remaining[v] += allowed[k];
            reasons_note(&warnings->reasons, k, NO_CONSTRAINT);
        }
        warnings->forced_count += warnings->remaining[v] == 1;
    }
}

static void compute_vetoes(Warnings *warnings, Constraint c, const Value *values)
{
    const Problem *const problem = warnings->problem;
    const Support *const support = &warnings->support;
    FOR_EDGES (e, problem, c) {
        const Variable v = variable_at(problem, e);
        for (Value x = 0; x < domain_size(problem, v); x++)
            support->offered[local_slot(problem, c, e) + x] =
                values ? x == values[v] : warnings_offer(warnings, e, x);
    }
    kind_of(problem, c)->support(support, c);
    const size_t first = edge_slot(problem, problem->first_edge[c]);
    for (size_t k = first; k < edge_slot(problem, problem->first_edge[c + 1]); k++)
        warnings->fresh[k] = !support->supported[k - first];
    /* With `values` the real offers were not used, so the next round must visit c again. */
    warnings->is_due[c] = values != NULL;
    if (values)
        warnings->due[warnings->due_count++] = c;
}

static void change_veto(Warnings *warnings, Constraint c, Edge e, Value x, bool vetoed)
{
    const Problem *const problem = warnings->problem;
    const Variable v = variable_at(problem, e);
    uint32_t *const vetoes = &warnings->vetoes[slot(problem, v) + x];
    const uint32_t others = vetoed ? (*vetoes)++ : --*vetoes;
    warnings->vetoed[edge_slot(problem, e) + x] = vetoed;

    warnings->allowance -= warnings->allowance != NO_LIMIT;
    warnings->last = e;

    if (others == 0) {
        reasons_note(&warnings->reasons, slot(problem, v) + x, c);
        warnings->forced_count -= warnings->remaining[v] == 1;
        warnings->remaining[v] = (uint16_t)(warnings->remaining[v] + (vetoed ? -1 : 1));
        warnings->forced_count += warnings->remaining[v] == 1;
        if (warnings->remaining[v] == 0 && warnings->conflict == NO_VARIABLE)
            warnings->conflict = v;
    }
    if (others <= 1) /* if two other vetoes stand against x, no offer changes */
        FOR_INCIDENCES (at, problem, v)
            if (at->edge != e)
                make_due(warnings, at->constraint);
}

static bool send_vetoes(Warnings *warnings, Constraint c)
{
    const Problem *const problem = warnings->problem;
    bool changed = false;
    FOR_EDGES (e, problem, c)
        for (Value x = 0; x < domain_size(problem, variable_at(problem, e)); x++) {
            const size_t k = edge_slot(problem, e) + x;
            if (warnings->fresh[k] != warnings->vetoed[k] && warnings->allowance > 0) {
                change_veto(warnings, c, e, x, warnings->fresh[k]);
                changed = true;
            }
        }
    return changed;
}

bool warnings_round(Warnings *warnings, UpdateOrder order, const Value *values)
{
    for (Constraint c = 0; !warnings->has_begun && c < warnings->problem->constraint_count; c++)
        make_due(warnings, c);
    warnings->has_begun = true;
    const uint32_t count = warnings->due_count;
    memcpy(warnings->visited, warnings->due, count * sizeof *warnings->due);
    warnings->visited_count = count;
    warnings->due_count = 0;

    bool changed = false;
    for (uint32_t k = 0; k < count; k++) {
        machine_poll_at(warnings->machine, k);
        compute_vetoes(warnings, warnings->visited[k], values);
        if (order == UPDATE_SEQUENTIAL)
            changed |= send_vetoes(warnings, warnings->visited[k]);
    }
    for (uint32_t k = 0; order == UPDATE_PARALLEL && k < count; k++) {
        machine_poll_at(warnings->machine, k);
        changed |= send_vetoes(warnings, warnings->visited[k]);
    }
    return changed;
}

Value warnings_forced_value(const Warnings *warnings, Variable v)
{
    const size_t first = slot(warnings->problem, v);
    const Removal *const removals = warnings->reasons.removals;
    Value last = 0;
    for (Value x = 0; warnings->remaining[v] <= 1 && x < domain_size(warnings->problem, v); x++) {
        if (warnings->vetoes[first + x] == 0)
            return x;
        last = removals && removals[first + x].when > removals[first + last].when ? x : last;
    }
    return warnings->remaining[v] == 0 && removals ? last : NO_VALUE;
}
