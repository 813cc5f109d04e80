/* Two runs' Σ or entropy at the same fraction fixed. Side by side in time they can stand several
 * per cent apart, since BSP goes back and forth, and then their present values do not compare. */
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

/* Of the run that is ahead it takes the last time that it passed there. */
Level level_readings(const Timeline *timeline);

#endif
