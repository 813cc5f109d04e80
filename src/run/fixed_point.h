/* Sweeping until the messages stand still: the inner loop of inference and of every decimation. */
#ifndef RUN_FIXED_POINT_H
#define RUN_FIXED_POINT_H

#include "run/run.h"

#define SWEEP_OPTIONS "limit=1000,damping=0,update=sequential,kernel=auto"
#define SURVEYS_ON_SMALL_PROBLEMS "surveys suit large problems; on one this small, try dpll or pbp"

/* Makes one sweep. At a fixed point it records Σ or the entropy. */
Convergence sweep_once(Run *run);

/* No free variable is frozen any more, so the surveys favour no value. */
bool surveys_are_trivial(const Run *run);
/* Are there certain warnings against every value of some variable? If so, it is noted in the
 * outcome. */
bool surveys_are_opposed(Run *run);
/* Records the present Σ and number of free variables as Σres and Nres: their values at the last
 * non-trivial fixed point. */
void record_residual(Run *run);

#endif
