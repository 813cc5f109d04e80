/* WalkSAT's step, with which SID and BSP finish. */
#ifndef ALGORITHMS_WALKSAT_H
#define ALGORITHMS_WALKSAT_H

#include "run/walk.h"

void walksat_step(Run *run);

#endif
