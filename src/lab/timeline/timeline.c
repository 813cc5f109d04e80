#include "lab/timeline/timeline.h"

#include <math.h>

#include "base/hash.h"
#include "run/hand.h"
#include "run/step.h"

enum { ALL_STAGES = 2 * MAX_TRACKS, MOST_LOGGED = 1 << 21 };

static Run *stage(const Timeline *timeline, uint32_t k)
{
    return timeline->tracks[k / 2].stages[k % 2];
}

static void take_position(Timeline *timeline, const Position *position)
{
    timeline->now = *position;
    timeline->previewed = 0;
    for (uint32_t k = 0; k < MAX_TRACKS; k++)
        timeline->tracks[k].run = timeline->tracks[k].stages[position->has_forked[k]];
}

/* Creates the runs afresh. A checkpoint can be restored only into the runs that it was taken from,
 * so all checkpoints are dropped. */
static bool start_runs(Timeline *timeline, Error *error)
{
    const Setup *const setup = &timeline->setup;
    Run *fresh[ALL_STAGES] = {NULL};
    bool started = true;
    for (uint32_t k = 0; started && k < 2 * setup->count; k++) {
        const Branch *const branch = &setup->branches[k / 2];
        if (k % 2 == 0 || branch->has_fork)
            started = (fresh[k] = run_create(setup->problem,
                                             k % 2 ? &branch->successor : &setup->methods[k / 2],
                                             setup->seed, timeline->machine, error)) != NULL;
    }
    for (uint32_t k = 0; k < ALL_STAGES; k++) {
        run_free(started ? stage(timeline, k) : fresh[k]);
        timeline->tracks[k / 2].stages[k % 2] = started ? fresh[k] : stage(timeline, k);
    }
    if (!started)
        return false;
    const Solvability solvability = solvability_at_start(fresh[0]);
    checkpoints_cut(&timeline->checkpoints, 0);
    take_position(timeline, &(Position){.solvability = {solvability, solvability}});
    return true;
}

static void take_checkpoint(Timeline *timeline)
{
    unsigned char *state = checkpoints_add(&timeline->checkpoints, &timeline->now);
    for (uint32_t k = 0; state && k < ALL_STAGES; k++)
        if (stage(timeline, k)) {
            run_save(stage(timeline, k), state);
            state += run_state_bytes(stage(timeline, k));
        }
}

static void restore(Timeline *timeline, const Checkpoint *checkpoint)
{
    const unsigned char *state = checkpoint->state;
    for (uint32_t k = 0; k < ALL_STAGES; k++)
        if (stage(timeline, k)) {
            run_restore(stage(timeline, k), state);
            state += run_state_bytes(stage(timeline, k));
        }
    take_position(timeline, &checkpoint->position);
}

static void end_preview(Timeline *timeline)
{
    if (timeline->previewed > 0)
        restore(timeline, checkpoint_before(&timeline->checkpoints, timeline->now.tick));
}

/* Far enough apart that copying costs a few per cent, and close enough that a replay is not
 * noticed. */
static uint64_t checkpoint_spacing(const Setup *setup)
{
    for (uint32_t k = 0; k < setup->count; k++)
        if (!is_decimation(final_method(setup, k)->algorithm) ||
            !setup->problem->family->has_signed_messages)
            return 16;
    return 128; /* most sweeps of a decimation skip most clauses */
}

bool timeline_create(Timeline *timeline, const Setup *setup, const Machine *machine, size_t budget,
                     Error *error)
{
    *timeline = (Timeline){.setup = *setup,
                           .machine = machine,
                           .first_difference = NEVER,
                           .checkpoints = {.bytes = 1, .spacing = checkpoint_spacing(setup)}};
    bool created = start_runs(timeline, error);
    for (uint32_t k = 0; created && k < setup->count; k++)
        created = (history_create(&timeline->tracks[k].history) &&
                   move_log_create(&timeline->tracks[k].moves, setup->problem, MOST_LOGGED)) ||
                  out_of_memory(error);
    if (!created) {
        timeline_free(timeline);
        return false;
    }
    for (uint32_t k = 0; k < ALL_STAGES; k++)
        timeline->checkpoints.bytes += stage(timeline, k) ? run_state_bytes(stage(timeline, k)) : 0;
    timeline->checkpoints.limit =
        (uint32_t)MIN(budget / timeline->checkpoints.bytes, MAX_CHECKPOINTS);
    return true;
}

void timeline_free(Timeline *timeline)
{
    checkpoints_cut(&timeline->checkpoints, 0);
    for (uint32_t k = 0; k < ALL_STAGES; k++)
        run_free(stage(timeline, k));
    for (uint32_t k = 0; k < MAX_TRACKS; k++) {
        history_free(&timeline->tracks[k].history);
        move_log_free(&timeline->tracks[k].moves);
    }
    *timeline = (Timeline){0};
}

static bool forks_now(const Timeline *timeline, uint32_t k)
{
    const Branch *const branch = &timeline->setup.branches[k];
    return branch->has_fork && branch->fork_step == run_totals(timeline->tracks[k].run)->steps;
}

/* A fork or a move by hand can continue a run that has ended. */
static bool has_ended(const Timeline *timeline, uint32_t k)
{
    const Run *const run = timeline->tracks[k].run;
    return run_is_over(run) && !forks_now(timeline, k) &&
           !branch_move_at(&timeline->setup.branches[k], run_totals(run)->steps);
}

bool timeline_is_over(const Timeline *timeline)
{
    for (uint32_t k = 0; k < timeline->setup.count; k++)
        if (!has_ended(timeline, k))
            return false;
    return true;
}

double timeline_progress(const Timeline *timeline)
{
    double least = INFINITY;
    for (uint32_t k = 0; k < timeline->setup.count; k++)
        if (!has_ended(timeline, k))
            least = smaller(least, timeline->now.reached[k]);
    return least;
}

uint64_t timeline_tick_before(const Timeline *timeline, double progress)
{
    uint64_t tick = 0;
    for (uint32_t k = 0; k < timeline->checkpoints.count; k++) {
        const Position *const at = &timeline->checkpoints.all[k].position;
        if (larger(at->reached[0], at->reached[1]) < progress)
            tick = at->tick;
    }
    return tick;
}

static bool is_due(const Timeline *timeline, uint32_t k)
{
    const bool waits = timeline->setup.count > 1 && timeline->setup.sync == SYNC_BY_PROGRESS &&
                       !has_ended(timeline, 1 - k) &&
                       timeline->now.reached[k] > timeline->now.reached[1 - k];
    return !has_ended(timeline, k) && !waits;
}

static void step_track(Timeline *timeline, uint32_t k, Position *next)
{
    Track *const track = &timeline->tracks[k];
    const HandMove *const move =
        branch_move_at(&timeline->setup.branches[k], run_totals(track->run)->steps);
    if (forks_now(timeline, k)) {
        run_take_over(track->stages[1], track->run,
                      timeline->setup.branches[k].fork_keeps_restrictions);
        track->run = track->stages[1];
        next->has_forked[k] = true;
    } else if (move) {
        run_move_by_hand(track->run, move->variable, move->value, move->keeps);
    } else {
        run_step(track->run);
    }
    machine_poll(timeline->machine);
    solvability_follow(&next->solvability[k], track->run);
    history_observe(&track->history, track->run);
    move_log_observe(&track->moves, track->run, next->tick + 1);
    next->reached[k] =
        larger(next->reached[k], run_stage(track->run)->attempt + run_progress(track->run));
}

void timeline_tick(Timeline *timeline)
{
    end_preview(timeline);
    if (timeline_is_over(timeline))
        return;
    if (timeline->now.tick % timeline->checkpoints.spacing == 0)
        take_checkpoint(timeline);

    Position next = timeline->now;
    bool has_moved = false;
    for (uint32_t k = 0; k < timeline->setup.count; k++) {
        next.has_stepped[k] = is_due(timeline, k);
        if (!next.has_stepped[k])
            continue;
        step_track(timeline, k, &next);
        const Run *const run = timeline->tracks[k].run;
        has_moved |= (run_event(run)->kind != STEP_SWEEP && run_event(run)->kind != STEP_COUNT) ||
                     run_is_over(run);
    }
    next.tick++;
    if (has_moved) {
        next.move_before = next.last_move;
        next.last_move = next.tick;
    }
    timeline->now = next;
    timeline->furthest = MAX(timeline->furthest, next.tick);
    if (timeline->setup.count > 1 && timeline->first_difference == NEVER &&
        runs_differ(timeline->tracks[0].run, timeline->tracks[1].run))
        timeline->first_difference = next.tick;
}

bool timeline_approach(Timeline *timeline, uint64_t tick, Error *error)
{
    end_preview(timeline);
    const Checkpoint *const nearest = checkpoint_before(&timeline->checkpoints, tick);
    if (tick >= timeline->now.tick && (!nearest || nearest->position.tick <= timeline->now.tick))
        return true;
    if (!nearest)
        return start_runs(timeline, error);
    restore(timeline, nearest);
    return true;
}

bool timeline_preview(Timeline *timeline, uint32_t track, uint32_t count)
{
    end_preview(timeline);
    Run *const run = timeline->tracks[track].run;
    if (count == 0 || !run_can_preview(run) || !is_due(timeline, track) ||
        forks_now(timeline, track) ||
        branch_move_at(&timeline->setup.branches[track], run_totals(run)->steps))
        return false;
    take_checkpoint(timeline);
    const Checkpoint *const here = checkpoint_before(&timeline->checkpoints, timeline->now.tick);
    if (!here || here->position.tick != timeline->now.tick)
        return false;
    timeline->previewed = count;
    if (!run_preview(run, count))
        end_preview(timeline);
    return timeline->previewed > 0;
}

void timeline_divert(Timeline *timeline, const Branch *branch)
{
    end_preview(timeline);
    timeline->setup.branches[0] = *branch;
    timeline->furthest = timeline->now.tick;
    checkpoints_cut(&timeline->checkpoints, timeline->now.tick + 1);
    history_cut(&timeline->tracks[0].history, timeline->tracks[0].run);
    move_log_cut(&timeline->tracks[0].moves, timeline->tracks[0].run, timeline->now.tick);
}

uint32_t timeline_digest(const Timeline *timeline)
{
    uint32_t hash = hash_number(EMPTY_HASH, timeline->now.tick);
    for (uint32_t k = 0; k < timeline->setup.count; k++) {
        const Run *const run = timeline->tracks[k].run;
        hash = hash_number(hash, run_totals(run)->steps);
        hash = hash_number(hash, run_totals(run)->sweeps);
        hash = hash_number(hash, run_outcome(run)->verdict);
        for (Variable v = 0; v < run_problem(run)->variable_count; v++) {
            hash = hash_number(hash, run_value(run, v));
            hash = hash_number(hash, (uint64_t)(1e9 * run_belief(run, v, 0).marginal));
        }
    }
    return hash;
}
