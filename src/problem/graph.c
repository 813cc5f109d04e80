#include "problem/graph.h"

#include <stdlib.h>

#include "base/pool.h"
#include "problem/kind.h"

static uint32_t *offsets(size_t count)
{
    return calloc(count + 1, sizeof(uint32_t));
}

static bool index_slots(Problem *problem)
{
    problem->first_slot = offsets(problem->variable_count);
    if (!problem->first_slot)
        return false;
    problem->largest_domain = 1;
    for (Variable v = 0; v < problem->variable_count; v++) {
        const uint32_t *const first = problem->first_label + problem->domain[v];
        problem->first_slot[v + 1] = problem->first_slot[v] + first[1] - first[0];
        problem->largest_domain = MAX(problem->largest_domain, first[1] - first[0]);
    }
    if (slot_count(problem) == (size_t)problem->variable_count * problem->largest_domain)
        return true;

    problem->first_edge_slot = offsets(problem->edge_count);
    for (Edge e = 0; problem->first_edge_slot && e < problem->edge_count; e++)
        problem->first_edge_slot[e + 1] =
            problem->first_edge_slot[e] + domain_size(problem, variable_at(problem, e));
    return problem->first_edge_slot != NULL;
}

static bool index_incidences(Problem *problem, const Machine *machine)
{
    const size_t literals = 2 * (size_t)problem->variable_count;
    uint32_t *const first = problem->first_occurrence = offsets(literals);
    problem->incidences = calloc((size_t)problem->edge_count + LOOK_AHEAD, sizeof(Incidence));
    if (!first || !problem->incidences)
        return false;

    prefer_huge_pages(problem->incidences, problem->edge_count * sizeof(Incidence));

    /* A counting sort, which fills each literal's range from its end. */
    for (Edge e = 0; e < problem->edge_count; e++) {
        if (machine_cancels_at(machine, e))
            return false;
        first[problem->literal_at[e]]++;
    }
    for (size_t literal = 0; literal < literals; literal++)
        first[literal + 1] += first[literal];
    for (Constraint c = problem->constraint_count; c-- > 0;) {
        if (machine_cancels_at(machine, c))
            return false;
        for (Edge e = problem->first_edge[c + 1]; e-- > problem->first_edge[c];)
            problem->incidences[--first[problem->literal_at[e]]] = (Incidence){e, c};
    }

    for (Variable v = 0; v < problem->variable_count; v++)
        problem->largest_degree = MAX(problem->largest_degree, degree(problem, v));
    return true;
}

static void classify(Problem *problem)
{
    static const Family general = {.name = "CSP", .noun = "constraint", .heading = "Constraints"};
    bool all_boolean = names_count(&problem->symbols) == 0 && !problem->has_colours;
    for (Variable v = 0; v < problem->variable_count && all_boolean; v++)
        all_boolean = domain_size(problem, v) == 2 && label_of(problem, v, 0) == 0 &&
                      label_of(problem, v, 1) == 1;

    ConstraintKind only = KIND_TAUTOLOGY; /* until another is met */
    for (Constraint c = 0; c < problem->constraint_count; c++) {
        const ConstraintKind kind = problem->kind[c];
        problem->largest_arity = MAX(problem->largest_arity, arity(problem, c));
        if (kind == KIND_TAUTOLOGY)
            continue;
        only = only == KIND_TAUTOLOGY || only == kind ? kind : KIND_COUNT;
        all_boolean &= kinds[kind]->is_on_booleans;
    }
    if ((uint64_t)problem->largest_arity * problem->constraint_count == problem->edge_count)
        problem->common_arity = problem->largest_arity;
    if (only == KIND_TAUTOLOGY)
        only = all_boolean ? KIND_CLAUSE : KIND_DIFFER;
    const bool has_family = only != KIND_COUNT && kinds[only]->family.name &&
                            kinds[only]->is_on_booleans == all_boolean;
    problem->has_truth_values = all_boolean;
    problem->only_kind = has_family ? only : KIND_COUNT;
    problem->family = has_family ? &kinds[only]->family : &general;
}

bool graph_index(Problem *problem, const Machine *machine)
{
    if (!index_slots(problem) || !index_incidences(problem, machine))
        return false;
    classify(problem);
    return true;
}
