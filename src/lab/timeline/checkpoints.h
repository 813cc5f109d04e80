/* Copies of the runs at earlier ticks, inside a memory budget. */
#ifndef LAB_TIMELINE_CHECKPOINTS_H
#define LAB_TIMELINE_CHECKPOINTS_H

#include "lab/timeline/setup.h"
#include "lab/timeline/solvability.h"

enum { MAX_CHECKPOINTS = 48 };

/* What a timeline knows at one tick, besides its runs. */
typedef struct {
    uint64_t tick;
    uint64_t last_move, move_before; /* the last two ticks with more than a sweep in them, or 0 */
    double reached[MAX_TRACKS];      /* the furthest progress so far */
    bool has_stepped[MAX_TRACKS];    /* in this tick */
    bool has_forked[MAX_TRACKS];
    Solvability solvability[MAX_TRACKS];
} Position;

typedef struct {
    Position position;
    unsigned char *state;
} Checkpoint;

typedef struct {
    Checkpoint all[MAX_CHECKPOINTS]; /* in order of time */
    uint32_t count, limit;
    size_t bytes;     /* of each */
    uint64_t spacing; /* in ticks */
} Checkpoints;

/* The last at or before this tick, or NULL. */
const Checkpoint *checkpoint_before(const Checkpoints *checkpoints, uint64_t tick);
/* Adds a checkpoint, and returns the memory for the caller to fill with the runs' state. NULL if
 * this tick has a checkpoint already, or there is no memory. */
unsigned char *checkpoints_add(Checkpoints *checkpoints, const Position *position);
/* Drops those at this tick and later. */
void checkpoints_cut(Checkpoints *checkpoints, uint64_t tick);

#endif
