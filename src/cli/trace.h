/* --trace: a CSV file with one row for each step. */
#ifndef CLI_TRACE_H
#define CLI_TRACE_H

#include <stdio.h>

#include "algorithms/run.h"
#include "cli/arguments.h"

/* Without --trace the file is NULL, which the other functions accept. */
bool trace_open(const Arguments *arguments, FILE **file, Error *error);
void trace_step(FILE *file, const Run *run);
void trace_whitening(FILE *file, const Whitening *whitening);
bool trace_close(const Arguments *arguments, FILE *file, Error *error);

#endif
