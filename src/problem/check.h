/* The solution checker. It is simple on purpose, and shares no code with any solver. */
#ifndef PROBLEM_CHECK_H
#define PROBLEM_CHECK_H

#include "problem/problem.h"

/* `values` holds a value for every variable. */
bool check_constraint(const Problem *problem, Constraint c, const Value *values);
uint32_t count_violated(const Problem *problem, const Value *values);
/* NO_CONSTRAINT when all hold. */
Constraint first_violated(const Problem *problem, const Value *values);

/* Every variable has a value of its domain, and every constraint holds. */
bool check_solution(const Problem *problem, const Value *values);

#endif
