/* Carrying out the move that has been planned. */
#ifndef RUN_MOVE_H
#define RUN_MOVE_H

#include "run/algorithm.h"

/* run_step calls this. So does an algorithm that moves in the step in which it plans. */
void plan_carry_out(Run *run);

#endif
