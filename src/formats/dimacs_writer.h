/* Writes a formula as DIMACS CNF, or a plain colouring problem as a DIMACS graph. */
#ifndef FORMATS_DIMACS_WRITER_H
#define FORMATS_DIMACS_WRITER_H

#include <stdio.h>

#include "problem/problem.h"

void dimacs_write(FILE *out, const Problem *problem);

#endif
