#include "problem/kind.h"

#include "problem/table.h"

#define DECLARE(id, name) extern const Kind kind_##name;
#define ADDRESS(id, name) &kind_##name,

KINDS(DECLARE)

const Kind *const kinds[KIND_COUNT] = {KINDS(ADDRESS)};

void support_create(Support *support, const Problem *problem, Pool *pool)
{
    size_t widest = 0;
    for (Constraint c = 0; c < problem->constraint_count; c++)
        widest = MAX(widest, local_slot_count(problem, c));
    *support = (Support){problem, POOL_SCRATCH(pool, bool, widest),
                         POOL_SCRATCH(pool, bool, widest), POOL_SCRATCH(pool, uint32_t, widest)};
}

bool constraints_equal(const Problem *problem, Constraint a, Constraint b)
{
    if (problem->kind[a] != problem->kind[b] || arity(problem, a) != arity(problem, b))
        return false;
    const bool is_table = kind_of(problem, a)->has_table;
    FOR_EDGES (e, problem, a) {
        bool is_found = false;
        FOR_EDGES (f, problem, b)
            is_found |= problem->literal_at[f] == problem->literal_at[e] &&
                        (!is_table || f - problem->first_edge[b] == e - problem->first_edge[a]);
        if (!is_found)
            return false;
    }
    return !is_table || tables_equal(&problem->table[a], &problem->table[b], arity(problem, a));
}

Phrase constraint_ending(const Problem *problem, Constraint c)
{
    const Kind *const kind = kind_of(problem, c);
    if (kind->has_table)
        return phrase(": %s %u",
                      problem->table[c].polarity == TUPLES_ALLOWED ? "allows" : "forbids",
                      problem->table[c].count);
    return phrase("%s", kind->ending ? kind->ending : arity(problem, c) == 0 ? "false" : "");
}
