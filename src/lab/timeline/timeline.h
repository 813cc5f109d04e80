/* One or two runs on one problem, moved together, forwards and backwards.
 *
 * Time is counted in ticks. Level by step, a tick is a step of each run. Level by progress, it is a
 * step of whichever run is behind. Going back restores an earlier checkpoint and replays. */
#ifndef LAB_TIMELINE_TIMELINE_H
#define LAB_TIMELINE_TIMELINE_H

#include "analysis/moves/move_log.h"
#include "lab/timeline/checkpoints.h"
#include "lab/timeline/history.h"
#include "lab/timeline/setup.h"

#define CHECKPOINT_BUDGET ((size_t)256 << 20)

typedef struct {
    Run *run;       /* whichever of the two below is at work */
    Run *stages[2]; /* the second is for after a fork, or NULL */
    History history;
    MoveLog moves; /* its steps are ticks */
} Track;

typedef struct {
    Setup setup;
    const Machine *machine;
    Track tracks[MAX_TRACKS];
    Position now;
    uint64_t furthest;
    uint64_t first_difference; /* NEVER until one is seen */
    Checkpoints checkpoints;
    uint32_t previewed; /* how many messages of its next sweep one run has passed */
} Timeline;

bool timeline_create(Timeline *timeline, const Setup *setup, const Machine *machine, size_t budget,
                     Error *error);
void timeline_free(Timeline *timeline);

bool timeline_is_over(const Timeline *timeline);
/* The least progress among the runs that have not ended. Each retry adds 1, so 40% of the second
 * attempt is 1.4. */
double timeline_progress(const Timeline *timeline);
/* The latest checkpoint's tick at which no run had reached this progress, or 0. */
uint64_t timeline_tick_before(const Timeline *timeline, double progress);
void timeline_tick(Timeline *timeline);
/* Restores the last checkpoint at or before `tick`, unless the timeline already lies between the
 * two. The caller ticks the rest of the way. Without a checkpoint the runs start afresh, which can
 * run out of memory. */
bool timeline_approach(Timeline *timeline, uint64_t tick, Error *error);

/* Shows a run after the first `count` messages of its next sweep. False, with the run as it was
 * before that sweep, if there are not so many. */
bool timeline_preview(Timeline *timeline, uint32_t track, uint32_t count);
/* Replaces a single run's branch without a restart. The new branch must equal the old one up to the
 * present step. */
void timeline_divert(Timeline *timeline, const Branch *branch);
/* A hash of where the runs stand, the same on every machine. */
uint32_t timeline_digest(const Timeline *timeline);

#endif
