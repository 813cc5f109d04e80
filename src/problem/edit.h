/* A problem never changes, so an edit makes a new one. Variables keep their places. */
#ifndef PROBLEM_EDIT_H
#define PROBLEM_EDIT_H

#include "problem/builder.h"

typedef struct {
    Constraint at;           /* the number of constraints, to add at the end */
    bool removes;            /* the constraint that is there */
    const Problem *inserted; /* optional: goes there, with its variables found by name */
    Edge flipped;            /* a literal to negate, or NO_EDGE */
} Edit;

Problem *problem_edit(const Problem *problem, Edit edit, Error *error);

#endif
