/* How `solve` and `whiten` print what they found. */
#ifndef CLI_ANSWER_H
#define CLI_ANSWER_H

#include "algorithms/run.h"
#include "formats/json.h"

/* The SAT competition's c, s and v lines. */
void answer_as_text(const Run *run, double seconds);
void answer_as_json(const Run *run, double seconds);

void whitening_as_text(const Whitening *whitening);
void whitening_as_json(Json *json, const Whitening *whitening);
void values_as_json(Json *json, const Problem *problem, const Value *values);
void sizes_as_json(Json *json, const Problem *problem);

#endif
