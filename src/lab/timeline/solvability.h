/* Is any solution left? On a small problem a search decides this after every move. */
#ifndef LAB_TIMELINE_SOLVABILITY_H
#define LAB_TIMELINE_SOLVABILITY_H

#include "inference/propagation/search.h"
#include "run/report.h"

#define NEVER UINT64_MAX

typedef struct {
    Outlook outlook;
    uint64_t lost_at;       /* the step that ruled out the last solution, or NEVER */
    bool is_unsatisfiable;  /* there was none to start with */
    uint32_t too_many_free; /* the search went over budget with this many free variables */
} Solvability;

Solvability solvability_at_start(const Run *run);
/* After each step. */
void solvability_follow(Solvability *solvability, const Run *run);

#endif
