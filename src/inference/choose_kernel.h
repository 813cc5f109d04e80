/* Which kernel serves a problem. */
#ifndef INFERENCE_CHOOSE_KERNEL_H
#define INFERENCE_CHOOSE_KERNEL_H

#include "inference/messages/messages.h"

/* Can this rule run on this problem? */
bool messages_can_serve(const Problem *problem, MessageSettings settings, Error *error);
/* Picks the kernel. NULL when memory runs out. */
Messages *messages_create(const Partial *partial, MessageSettings settings, Beliefs beliefs,
                          const Machine *machine, Pool *pool);

#endif
