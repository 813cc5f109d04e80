/* Constraints as they are typed at the prompt, and shown there to be changed. */
#ifndef FORMATS_TYPED_H
#define FORMATS_TYPED_H

#include <stdio.h>

#include "formats/load.h"

/* A formula, or clauses of numbers with "0", "/" or ";" between them. */
Problem *typed_formula(Slice text, Error *error);
/* For -e: the same, with errors that point at the place. */
Problem *load_typed(Slice text, Notes *notes, Error *error);
/* The same for a formula; for a graph, the two ends of an edge. */
Problem *typed_constraints(const Problem *problem, Slice text, Error *error);
/* "a | ~b", "1 -2", or an edge's ends. False for one that cannot be typed. */
bool constraint_as_typed(const Problem *problem, Constraint c, Phrase *text);

/* Would every name be read back as the same name? */
bool formula_can_hold(const Problem *problem, Error *error);
/* A clause a line. */
void formula_write(FILE *out, const Problem *problem);

#endif
