/* Constraints written as they would be typed. */
#ifndef FORMATS_TYPED_FORMULA_WRITER_H
#define FORMATS_TYPED_FORMULA_WRITER_H

#include <stdio.h>

#include "base/error.h"
#include "problem/problem.h"

/* "a | ~b", "1 -2", or an edge's ends. False for one that cannot be typed. */
bool constraint_as_typed(const Problem *problem, Constraint c, Phrase *text);

/* Would every name be read back as the same name? */
bool formula_can_hold(const Problem *problem, Error *error);
/* A clause a line. */
void formula_write(FILE *out, const Problem *problem);

#endif
