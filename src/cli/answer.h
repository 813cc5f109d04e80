/* How `solve`, `exact` and `whiten` print what they found. */
#ifndef CLI_ANSWER_H
#define CLI_ANSWER_H

#include "cli/arguments.h"
#include "formats/io/json.h"
#include "run/run.h"

/* The SAT competition's c, s and v lines. */
void answer_as_text(const Run *run, double seconds);
/* For a run that was stopped before its first step. */
void answer_unstarted(Reason reason, double seconds, bool as_json);
void answer_as_json(const Run *run, double seconds);

/* Prints what a file was read as, if its format had to be guessed. */
void reading_as_text(const Problem *problem);
void verdict_as_text(Verdict verdict, const Problem *problem, const Value *solution);
ExitCode exit_code_of(Verdict verdict);
void whitening_as_text(const Whitening *whitening);
void whitening_as_json(Json *json, const Whitening *whitening);
void values_as_json(Json *json, const Problem *problem, const Value *values);
void sizes_as_json(Json *json, const Problem *problem);

#endif
