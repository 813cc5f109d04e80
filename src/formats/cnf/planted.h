/* A planted solution, kept in the comments that open a file: "c planted: 1 0 0 1". */
#ifndef FORMATS_CNF_PLANTED_H
#define FORMATS_CNF_PLANTED_H

#include <stdio.h>

#include "problem/problem.h"

/* Writes nothing if the problem has no planted solution. `mark` opens a comment: "c" or "#". */
void planted_write(FILE *out, const Problem *problem, const char *mark);
/* Sets `problem->planted` if the comments hold a complete, valid solution. Anything else is ignored
 * without an error, since a comment may say anything. */
void planted_read(Problem *problem, Slice text);

#endif
