/* Which number is being explained, and the way back along the inputs that led to it. */
#ifndef LAB_STATE_WHY_TRAIL_H
#define LAB_STATE_WHY_TRAIL_H

#include "analysis/explain/why.h"
#include "lab/state/neighbourhood.h"

typedef struct {
    Source source;   /* the first stop is no input of another, so its value is NAN */
    uint32_t cursor; /* among its own inputs */
} TrailStop;

/* An empty trail explains the last message passed, or else the selected variable. */
typedef struct {
    TrailStop stops[TRAIL_LENGTH];
    uint32_t count;
    uint32_t first_cursor;
} WhyTrail;

TrailStop trail_top(const WhyTrail *trail, const Selection *selection, const Run *run);
void trail_begin(WhyTrail *trail, Subject subject);
void trail_walk(WhyTrail *trail, const Selection *selection, const Run *run, Direction direction);
/* "sigma", "x3", "x3=false", "c2 x3" for η, or "x3 c2" for m. */
bool subject_read(Slice text, const Run *run, Subject *subject, Error *error);

#endif
