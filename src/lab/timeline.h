/* One or two runs on one problem, moved together, forwards and backwards.
 *
 * Time is counted in ticks. Level by step, a tick is a step of each run. Level by progress, it is a
 * step of whichever run is behind. Going back restores an earlier checkpoint and replays. */
#ifndef LAB_TIMELINE_H
#define LAB_TIMELINE_H

#include "lab/history.h"

enum { MAX_TRACKS = 2, MAX_CHECKPOINTS = 48 };

#define CHECKPOINT_BUDGET ((size_t)256 << 20)
#define NEVER UINT64_MAX

typedef enum { LEVEL_STEP, LEVEL_PROGRESS } Level;

/* All that decides what the ticks will hold. */
typedef struct {
    const Problem *problem;
    Method methods[MAX_TRACKS];
    uint32_t count;
    uint32_t seed;
    Level level;
} Setup;

typedef struct {
    Run *run;
    History history;
} Track;

typedef struct {
    uint64_t tick;
    uint64_t last_move, move_before; /* the last two ticks with more than a sweep in them, or 0 */
    double reached[MAX_TRACKS];      /* the furthest progress so far */
    bool has_stepped[MAX_TRACKS];    /* in this tick */
} Position;

typedef struct {
    Position position;
    unsigned char *state;
} Checkpoint;

typedef struct {
    Setup setup;
    const Machine *machine;
    Track tracks[MAX_TRACKS];
    Position now;
    uint64_t first_difference; /* NEVER until one is seen */

    Checkpoint checkpoints[MAX_CHECKPOINTS]; /* in order of time */
    uint32_t checkpoint_count, checkpoint_limit;
    uint64_t spacing; /* in ticks */
} Timeline;

bool timeline_create(Timeline *timeline, const Setup *setup, const Machine *machine, size_t budget,
                     Error *error);
void timeline_free(Timeline *timeline);

bool timeline_is_over(const Timeline *timeline);
void timeline_tick(Timeline *timeline);
/* Jumps to the checkpoint nearest before `tick`, unless it is nearer already; ticking does the
 * rest. Without one it starts the runs afresh, which can run out of memory. */
bool timeline_approach(Timeline *timeline, uint64_t tick, Error *error);

#endif
