/* Things worth stopping for. Each is seen in a run's last step alone, so it is met at the same tick
 * going forwards and backwards. */
#ifndef LAB_BREAKPOINTS_H
#define LAB_BREAKPOINTS_H

#include "lab/timeline.h"

typedef enum {
    BREAK_SIGMA,
    BREAK_FIX,
    BREAK_RELEASE,
    BREAK_CONVERGED,
    BREAK_BACKTRACK,
    BREAK_CONTRADICTION,
    BREAK_LOST
} BreakKind;

#define BREAK_NAMES "sigma|fix|release|converged|backtrack|contradiction|lost"

typedef struct {
    BreakKind kind;
    double below;
    Variable variable;
} Breakpoint;

enum { MOST_BREAKPOINTS = 8 };

typedef struct {
    Breakpoint all[MOST_BREAKPOINTS];
    uint32_t count;
} Breakpoints;

/* "sigma < 0.5", "fix x7", "backtrack"… */
bool breakpoint_read(Slice text, const Problem *problem, Breakpoint *breakpoint, Error *error);
Phrase breakpoint_text(const Breakpoint *breakpoint, const Problem *problem);
/* Has the last tick met one? `news` may be NULL. */
bool breakpoints_are_met(const Breakpoints *breakpoints, const Timeline *timeline, Phrase *news);

#endif
