/* The fast kernel for large K-SAT formulas. */
#ifndef INFERENCE_FAST_KERNEL_KSAT_H
#define INFERENCE_FAST_KERNEL_KSAT_H

#include "inference/messages/messages.h"

bool ksat_kernel_fits(const Problem *problem, MessageSettings settings);
/* Copies `base` and fills in its kernel. NULL when memory runs out. */
Messages *ksat_messages(Messages base, Pool *pool);

#endif
