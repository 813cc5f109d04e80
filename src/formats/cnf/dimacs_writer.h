/* Writes a formula as DIMACS CNF, or a plain colouring problem as a DIMACS graph. */
#ifndef FORMATS_CNF_DIMACS_WRITER_H
#define FORMATS_CNF_DIMACS_WRITER_H

#include <stdio.h>

#include "problem/problem.h"

bool dimacs_can_hold(const Problem *problem);
/* Names go in comments. */
void dimacs_write(FILE *out, const Problem *problem);
/* The clauses that are left once the variables with a value have it. All keep their numbers. */
void dimacs_write_residual(FILE *out, const Problem *problem, const Value *values);

#endif
