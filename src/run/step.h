/* Running one algorithm on one problem.
 *
 * A run is a state machine: run_step makes one sweep, one move, one sweep's worth of flips or one
 * whitening round, and the caller owns the loop. It depends on nothing but the problem, the method
 * and the seed. */
#ifndef RUN_STEP_H
#define RUN_STEP_H

#include "run/method.h"

/* The problem and the machine must outlive the run. */
Run *run_create(const Problem *problem, const Method *method, uint32_t seed, const Machine *machine,
                Error *error);
/* Takes the memory for `run->method`. run_create does this; so does `auto`, for each of its
 * methods. */
bool run_prepare_method(Run *run);
void run_free(Run *run);

/* Does nothing once the run is over. */
void run_step(Run *run);
/* Of two runs on one problem: did their last steps do different things? */
bool runs_differ(const Run *a, const Run *b);

/* A checkpoint is a copy of this many bytes. It can be restored only into the run it came from. */
size_t run_state_bytes(const Run *run);
void run_save(const Run *run, unsigned char *copy);
void run_restore(Run *run, const unsigned char *copy);

#endif
