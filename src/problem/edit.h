/* A problem never changes, so an edit makes a new one. Variables keep their indices. */
#ifndef PROBLEM_EDIT_H
#define PROBLEM_EDIT_H

#include "problem/builder.h"

typedef struct {
    Constraint at; /* where to edit; constraint_count means at the end */
    bool removes;  /* remove the constraint at `at` */
    /* Optional: constraints to insert at `at`. Their variables are matched by name. */
    const Problem *inserted;
    Edge flipped; /* a literal to negate, or NO_EDGE */
} Edit;

Problem *problem_edit(const Problem *problem, Edit edit, Error *error);

#endif
