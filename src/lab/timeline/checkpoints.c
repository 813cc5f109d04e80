#include "lab/timeline/checkpoints.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The checkpoint to drop: the one with the smallest ratio of the gap that it would leave to its
 * distance from now. So checkpoints lie close together near the present, and further apart in the
 * past. The first is kept, to avoid a restart. */
static uint32_t least_useful(const Checkpoints *checkpoints, double now)
{
    const Checkpoint *const all = checkpoints->all;
    uint32_t victim = checkpoints->count - 1;
    double least = INFINITY;
    for (uint32_t k = 1; k < checkpoints->count; k++) {
        const double tick = (double)all[k].position.tick;
        const double next =
            k + 1 < checkpoints->count ? (double)all[k + 1].position.tick : larger(now, tick);
        const double loss = (next - (double)all[k - 1].position.tick) /
                            (fabs(tick - now) + (double)checkpoints->spacing);
        if (loss < least) {
            least = loss;
            victim = k;
        }
    }
    return victim;
}

static uint32_t count_until(const Checkpoints *checkpoints, uint64_t tick)
{
    uint32_t count = 0;
    while (count < checkpoints->count && checkpoints->all[count].position.tick <= tick)
        count++;
    return count;
}

const Checkpoint *checkpoint_before(const Checkpoints *checkpoints, uint64_t tick)
{
    const uint32_t count = count_until(checkpoints, tick);
    return count > 0 ? &checkpoints->all[count - 1] : NULL;
}

unsigned char *checkpoints_add(Checkpoints *checkpoints, const Position *position)
{
    Checkpoint *const all = checkpoints->all;
    uint32_t place = count_until(checkpoints, position->tick);
    if (place > 0 && all[place - 1].position.tick == position->tick)
        return NULL;
    unsigned char *state =
        checkpoints->count < checkpoints->limit ? malloc(checkpoints->bytes) : NULL;
    if (!state && checkpoints->count == 0)
        return NULL;
    if (!state) {
        const uint32_t victim = least_useful(checkpoints, (double)position->tick);
        state = all[victim].state;
        memmove(all + victim, all + victim + 1, (--checkpoints->count - victim) * sizeof *all);
        place -= victim < place;
    }
    memmove(all + place + 1, all + place, (checkpoints->count++ - place) * sizeof *all);
    all[place] = (Checkpoint){*position, state};
    return state;
}

void checkpoints_cut(Checkpoints *checkpoints, uint64_t tick)
{
    while (checkpoints->count > 0 && checkpoints->all[checkpoints->count - 1].position.tick >= tick)
        free(checkpoints->all[--checkpoints->count].state);
}
