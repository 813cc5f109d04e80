#include "lab/timeline.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static size_t state_bytes(const Timeline *timeline)
{
    size_t bytes = 1;
    for (uint32_t k = 0; k < timeline->setup.count; k++)
        bytes += timeline->tracks[k].run->pool.state_bytes;
    return bytes;
}

/* A checkpoint can be restored only into the runs it was taken from. */
static void drop_checkpoints(Timeline *timeline)
{
    while (timeline->checkpoint_count > 0)
        free(timeline->checkpoints[--timeline->checkpoint_count].state);
}

static bool start_runs(Timeline *timeline, Error *error)
{
    const Setup *const setup = &timeline->setup;
    Run *fresh[MAX_TRACKS] = {NULL};
    bool started = true;
    for (uint32_t k = 0; started && k < setup->count; k++) {
        fresh[k] =
            run_create(setup->problem, &setup->methods[k], setup->seed, timeline->machine, error);
        started = fresh[k] != NULL;
    }
    for (uint32_t k = 0; k < MAX_TRACKS; k++) {
        run_free(started ? timeline->tracks[k].run : fresh[k]);
        timeline->tracks[k].run = started ? fresh[k] : timeline->tracks[k].run;
    }
    if (started) {
        drop_checkpoints(timeline);
        timeline->now = (Position){0};
    }
    return started;
}

/* The checkpoint least missed: the gap it would leave is smallest for its distance from now. So
 * they lie thick near the present and ever thinner further off. The first is kept,
 * to spare a restart. */
static uint32_t least_useful(const Timeline *timeline)
{
    const Checkpoint *const all = timeline->checkpoints;
    const double now = (double)timeline->now.tick;
    uint32_t victim = timeline->checkpoint_count - 1;
    double least = INFINITY;
    for (uint32_t k = 1; k < timeline->checkpoint_count; k++) {
        const double tick = (double)all[k].position.tick;
        const double next = k + 1 < timeline->checkpoint_count ? (double)all[k + 1].position.tick
                                                               : larger(now, tick);
        const double loss = (next - (double)all[k - 1].position.tick) /
                            (fabs(tick - now) + (double)timeline->spacing);
        if (loss < least) {
            least = loss;
            victim = k;
        }
    }
    return victim;
}

/* How many checkpoints lie at or before this tick. */
static uint32_t checkpoints_until(const Timeline *timeline, uint64_t tick)
{
    uint32_t count = 0;
    while (count < timeline->checkpoint_count && timeline->checkpoints[count].position.tick <= tick)
        count++;
    return count;
}

static void take_checkpoint(Timeline *timeline)
{
    Checkpoint *const all = timeline->checkpoints;
    uint32_t place = checkpoints_until(timeline, timeline->now.tick);
    if (timeline->checkpoint_limit == 0 ||
        (place > 0 && all[place - 1].position.tick == timeline->now.tick))
        return;
    unsigned char *state = timeline->checkpoint_count < timeline->checkpoint_limit
                               ? malloc(state_bytes(timeline))
                               : NULL;
    if (!state && timeline->checkpoint_count == 0)
        return;
    if (!state) {
        const uint32_t victim = least_useful(timeline);
        state = all[victim].state;
        memmove(all + victim, all + victim + 1,
                (--timeline->checkpoint_count - victim) * sizeof *all);
        place -= victim < place;
    }
    memmove(all + place + 1, all + place, (timeline->checkpoint_count++ - place) * sizeof *all);
    all[place] = (Checkpoint){timeline->now, state};
    for (uint32_t k = 0; k < timeline->setup.count; k++) {
        pool_save(&timeline->tracks[k].run->pool, state, timeline->machine);
        state += timeline->tracks[k].run->pool.state_bytes;
    }
}

/* Far enough apart that copying costs a few per cent, and close enough to replay in a blink. */
static uint64_t checkpoint_spacing(const Setup *setup)
{
    for (uint32_t k = 0; k < setup->count; k++)
        if (setup->methods[k].algorithm->pace != PACE_FIXED || setup->problem->family != FAMILY_SAT)
            return 16;
    return 128; /* most sweeps of a decimation skip most clauses */
}

bool timeline_create(Timeline *timeline, const Setup *setup, const Machine *machine, size_t budget,
                     Error *error)
{
    *timeline = (Timeline){.setup = *setup,
                           .machine = machine,
                           .first_difference = NEVER,
                           .spacing = checkpoint_spacing(setup)};
    bool created = start_runs(timeline, error);
    for (uint32_t k = 0; created && k < setup->count; k++)
        created = history_create(&timeline->tracks[k].history) || out_of_memory(error);
    if (!created) {
        timeline_free(timeline);
        return false;
    }
    timeline->checkpoint_limit = (uint32_t)MIN(budget / state_bytes(timeline), MAX_CHECKPOINTS);
    return true;
}

void timeline_free(Timeline *timeline)
{
    drop_checkpoints(timeline);
    for (uint32_t k = 0; k < MAX_TRACKS; k++) {
        run_free(timeline->tracks[k].run);
        history_free(&timeline->tracks[k].history);
    }
    *timeline = (Timeline){0};
}

bool timeline_is_over(const Timeline *timeline)
{
    for (uint32_t k = 0; k < timeline->setup.count; k++)
        if (!run_is_over(timeline->tracks[k].run))
            return false;
    return true;
}

static bool is_due(const Timeline *timeline, uint32_t k)
{
    if (run_is_over(timeline->tracks[k].run))
        return false;
    const bool waits = timeline->setup.count > 1 && timeline->setup.level == LEVEL_PROGRESS &&
                       !run_is_over(timeline->tracks[1 - k].run) &&
                       timeline->now.reached[k] > timeline->now.reached[1 - k];
    return !waits;
}

static bool runs_differ(const Run *a, const Run *b)
{
    const size_t values = a->problem->variable_count * sizeof(Value);
    const bool same_event = a->event.kind == b->event.kind && a->event.move == b->event.move &&
                            a->event.change == b->event.change && a->event.moved == b->event.moved;
    if (!same_event || a->steps != b->steps || a->verdict != b->verdict)
        return true;
    return a->event.kind != STEP_SWEEP &&
           (memcmp(a->partial.value, b->partial.value, values) != 0 ||
            memcmp(a->values, b->values, values) != 0);
}

void timeline_tick(Timeline *timeline)
{
    if (timeline_is_over(timeline))
        return;
    if (timeline->now.tick % timeline->spacing == 0)
        take_checkpoint(timeline);

    Position next = timeline->now;
    bool has_moved = false;
    for (uint32_t k = 0; k < timeline->setup.count; k++) {
        Track *const track = &timeline->tracks[k];
        next.has_stepped[k] = is_due(timeline, k);
        if (!next.has_stepped[k])
            continue;
        run_step(track->run);
        machine_pulse(timeline->machine);
        history_observe(&track->history, track->run);
        next.reached[k] = larger(next.reached[k], track->run->attempt + run_progress(track->run));
        has_moved |= track->run->event.kind != STEP_SWEEP || run_is_over(track->run);
    }
    next.tick++;
    if (has_moved) {
        next.move_before = next.last_move;
        next.last_move = next.tick;
    }
    timeline->now = next;
    if (timeline->setup.count > 1 && timeline->first_difference == NEVER &&
        runs_differ(timeline->tracks[0].run, timeline->tracks[1].run))
        timeline->first_difference = next.tick;
}

bool timeline_approach(Timeline *timeline, uint64_t tick, Error *error)
{
    const uint32_t count = checkpoints_until(timeline, tick);
    const Checkpoint *const nearest = count > 0 ? &timeline->checkpoints[count - 1] : NULL;
    if (tick >= timeline->now.tick && (!nearest || nearest->position.tick <= timeline->now.tick))
        return true;
    if (!nearest)
        return start_runs(timeline, error);

    const unsigned char *state = nearest->state;
    for (uint32_t k = 0; k < timeline->setup.count; k++) {
        pool_restore(&timeline->tracks[k].run->pool, state);
        state += timeline->tracks[k].run->pool.state_bytes;
    }
    timeline->now = nearest->position;
    return true;
}
