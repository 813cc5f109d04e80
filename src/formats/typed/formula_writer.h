/* Constraints written as they would be typed. */
#ifndef FORMATS_TYPED_FORMULA_WRITER_H
#define FORMATS_TYPED_FORMULA_WRITER_H

#include <stdio.h>

#include "base/error.h"
#include "problem/problem.h"

/* "a | ~b", "1 -2", or an edge's ends. False for one that cannot be typed. */
bool constraint_as_typed(const Problem *problem, Constraint c, Phrase *text);
/* Appends words that read back as this very constraint. False for a table. */
bool spell_constraint(const Problem *problem, Constraint c, Bytes *text);

/* Can the problem be saved as a formula? It must have a typed text, or else only clauses, with
 * names that read back unchanged. */
bool formula_can_hold(const Problem *problem, Error *error);
/* Writes the problem's typed text, or else one clause a line. False when memory runs out. */
bool formula_write(FILE *out, const Problem *problem);

#endif
