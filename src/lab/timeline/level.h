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

/* Of the run that is ahead it takes the last time that it passed there. */
Level level_readings(const Timeline *timeline);

#endif
