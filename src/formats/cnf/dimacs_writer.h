/* Writes a formula as DIMACS CNF, or a plain colouring problem as a DIMACS graph. */
#ifndef FORMATS_CNF_DIMACS_WRITER_H
#define FORMATS_CNF_DIMACS_WRITER_H

#include <stdio.h>

#include "problem/problem.h"

bool dimacs_can_hold(const Problem *problem);
/* The variables' names go in comments, such as "c 1 is rain". */
void dimacs_write(FILE *out, const Problem *problem);
/* Writes the residual formula: the clauses that `values` does not satisfy, without their false
 * literals. A free variable has NO_VALUE. The variables are not renumbered. */
void dimacs_write_residual(FILE *out, const Problem *problem, const Value *values);

#endif
