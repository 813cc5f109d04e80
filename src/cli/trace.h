/* --trace: a CSV file with one row for each step. */
#ifndef CLI_TRACE_H
#define CLI_TRACE_H

#include "algorithms/run.h"
#include "cli/arguments.h"
#include "formats/output.h"

/* Without --trace its file is NULL, which the other functions accept. */
bool trace_open(Output *trace, const Arguments *arguments, Error *error);
void trace_step(FILE *file, const Run *run);
void trace_whitening(FILE *file, const Whitening *whitening);
/* Before the answer is printed, since both may go to one place. */
bool trace_close(Output *trace, Error *error);

#endif
