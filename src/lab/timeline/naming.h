/* Variables, values and constraints, as commands name them. */
#ifndef LAB_TIMELINE_NAMING_H
#define LAB_TIMELINE_NAMING_H

#include "base/error.h"
#include "problem/problem.h"

bool variable_read(const Problem *problem, Slice name, Variable *v, Error *error);
/* A label; for a Boolean, also true, false, T or F. */
bool value_read(const Problem *problem, Variable v, Slice text, Value *x, Error *error);
/* "3" or "c3" */
bool constraint_read(const Problem *problem, Slice text, Constraint *c, Error *error);
bool edge_between(const Problem *problem, Constraint c, Variable v, Edge *edge, Error *error);
/* The next variable after `from` whose name holds this text in any case, or NO_VARIABLE. */
Variable variable_search(const Problem *problem, Slice part, Variable from);

#endif
