/* Is any solution left? On a small problem this is settled after every move. */
#ifndef LAB_FATE_H
#define LAB_FATE_H

#include "algorithms/run.h"
#include "inference/search.h"

#define NEVER UINT64_MAX

typedef struct {
    Outlook outlook;
    uint64_t lost_at;       /* the step that killed the last solution; NEVER while there is one */
    uint32_t too_many_free; /* the search has gone over budget with this many */
} Fate;

Fate fate_at_start(const Run *run);
/* After each step. */
void fate_follow(Fate *fate, const Run *run);

#endif
