#include "problem/check.h"

uint32_t count_violated(const Problem *problem, const Value *values)
{
    uint32_t count = 0;
    for (Constraint c = 0; c < problem->constraint_count; c++)
        count += !check_constraint(problem, c, values);
    return count;
}

Constraint first_violated(const Problem *problem, const Value *values)
{
    for (Constraint c = 0; c < problem->constraint_count; c++)
        if (!check_constraint(problem, c, values))
            return c;
    return NO_CONSTRAINT;
}

bool check_solution(const Problem *problem, const Value *values)
{
    for (Variable v = 0; v < problem->variable_count; v++)
        if (values[v] >= domain_size(problem, v))
            return false;
    return first_violated(problem, values) == NO_CONSTRAINT;
}
