/* Two runs' Σ or entropy at the same fraction fixed. At any one tick the two fractions can differ
 * by several per cent, since BSP both fixes and releases, so the present values cannot be
 * compared. */
#ifndef LAB_TIMELINE_LEVEL_H
#define LAB_TIMELINE_LEVEL_H

#include "lab/timeline/timeline.h"

typedef struct {
    double fixed; /* that of the run which is behind; NAN if there is nothing to compare */
    Measure measure;
    double values[MAX_TRACKS];
} Level;

typedef enum { SAME, OPPOSITE, ONLY_FIRST, ONLY_SECOND, NEITHER, AGREEMENTS } Agreement;

/* Of one variable's values in the two runs, either of which may be NO_VALUE. */
static inline Agreement agreement_of(Value first, Value second)
{
    if (first == NO_VALUE)
        return second == NO_VALUE ? NEITHER : ONLY_SECOND;
    return second == NO_VALUE ? ONLY_FIRST : first == second ? SAME : OPPOSITE;
}

/* The value of the run that is ahead is interpolated from the last time that it passed this
 * fraction. */
Level level_readings(const Timeline *timeline);

#endif
