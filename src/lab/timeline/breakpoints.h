/* Breakpoints. Each is decided from a run's last step alone, so it is met at the same tick going
 * forwards and backwards. */
#ifndef LAB_TIMELINE_BREAKPOINTS_H
#define LAB_TIMELINE_BREAKPOINTS_H

#include "base/choices.h"
#include "lab/timeline/timeline.h"

#define BREAK_KINDS(X)                                                                             \
    X(BREAK_SIGMA, "sigma")                                                                        \
    X(BREAK_FIX, "fix")                                                                            \
    X(BREAK_RELEASE, "release")                                                                    \
    X(BREAK_CONVERGED, "converged")                                                                \
    X(BREAK_BACKTRACK, "backtrack")                                                                \
    X(BREAK_CONTRADICTION, "contradiction")                                                        \
    X(BREAK_LOST, "lost")                                                                          \
    X(BREAK_REGRET, "regret")                                                                      \
    X(BREAK_FLIP, "flip")

typedef enum { BREAK_KINDS(AS_ENUMERATOR) } BreakKind;

typedef struct {
    BreakKind kind;
    double below;
    Variable variable;
    bool is_called_release; /* "release" with no variable is BREAK_BACKTRACK by another name */
} Breakpoint;

enum { MOST_BREAKPOINTS = 8 };

typedef struct {
    Breakpoint all[MOST_BREAKPOINTS];
    uint32_t count;
} Breakpoints;

/* "sigma < 0.5", "fix x7", "backtrack"… */
bool breakpoint_read(Slice text, const Problem *problem, Breakpoint *breakpoint, Error *error);
Phrase breakpoint_text(const Breakpoint *breakpoint, const Problem *problem);

typedef struct {
    const Breakpoint *breakpoint; /* NULL if none is met */
    uint32_t track;
    Variable variable; /* that it is about, or NO_VARIABLE */
} Hit;

/* The first breakpoint that the last tick has met. */
Hit breakpoints_hit(const Breakpoints *breakpoints, const Timeline *timeline);

#endif
