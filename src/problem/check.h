/* The solution checker. It uses only each kind's `holds`, and none of the message equations. */
#ifndef PROBLEM_CHECK_H
#define PROBLEM_CHECK_H

#include "problem/kind.h"

/* `values` holds a value for every variable. */
static inline bool check_constraint(const Problem *problem, Constraint c, const Value *values)
{
    return kind_of(problem, c)->holds(problem, c, values);
}

uint32_t count_violated(const Problem *problem, const Value *values);
/* NO_CONSTRAINT when all hold. */
Constraint first_violated(const Problem *problem, const Value *values);

/* Every variable has a value of its domain, and every constraint holds. */
bool check_solution(const Problem *problem, const Value *values);

#endif
