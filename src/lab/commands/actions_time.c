/* Commands that move in time. */
#include "lab/commands/actions.h"
#include "lab/lesson/player.h"
#include "run/hand.h"

#define MAX_TICK (INT64_MAX / 4)

/* The tick that a step counts from. It is the target of a pending goal if there is one, so that
 * quick key presses add up. */
static uint64_t destination(const Lab *lab)
{
    if (lab->goal.kind == GOAL_TICK)
        return MIN(lab->goal.target, MAX_TICK);
    return lab->must_restart ? 0 : lab->timeline.now.tick;
}

bool do_step(Call call)
{
    uint64_t count = 1;
    return optional_count(call, MAX_TICK, &count) &&
           lab_set_goal(call.lab, GOAL_TICK, destination(call.lab) + count);
}

bool do_back(Call call)
{
    const uint64_t from = destination(call.lab);
    uint64_t count = 1;
    if (!optional_count(call, MAX_TICK, &count))
        return false;
    count -= count > 0 && call.lab->timeline.previewed > 0; /* first to the start of this sweep */
    return lab_set_goal(call.lab, GOAL_TICK, from - MIN(from, count));
}

static bool names_progress(Call call)
{
    return call.argument.length > 0 && call.argument.start[call.argument.length - 1] == '%';
}

static bool go_to_progress(Call call)
{
    double percent = 0;
    if (!parse_real(slice_trim(slice_clip(call.argument, call.argument.length - 1)), &percent) ||
        !(percent >= 0 && percent <= 100))
        return FAIL(call.error, "%s takes a share from 0%% to 100%%, not '%.*s'",
                    call.command->name, QUOTED(call.argument));
    lab_set_goal(call.lab, GOAL_PROGRESS, 0);
    call.lab->goal.progress = percent / 100 - 1e-12;
    return true;
}

bool do_goto(Call call)
{
    uint64_t tick = 0;
    if (names_progress(call))
        return go_to_progress(call);
    return (call.argument.length > 0 || bad_argument(call)) &&
           optional_count(call, MAX_TICK, &tick) && lab_set_goal(call.lab, GOAL_TICK, tick);
}

bool do_move(Call call)
{
    const uint64_t pending = call.lab->goal.kind == GOAL_MOVES ? call.lab->goal.target : 0;
    uint64_t count = 1;
    return optional_count(call, MAX_TICK, &count) &&
           lab_set_goal(call.lab, GOAL_MOVES, MIN(pending + count, MAX_TICK));
}

bool do_previous(Call call)
{
    const Position *const now = &call.lab->timeline.now;
    return lab_set_goal(call.lab, GOAL_TICK,
                        now->last_move < now->tick ? now->last_move : now->move_before);
}

bool do_finish(Call call)
{
    return lab_set_goal(call.lab, GOAL_END, 0);
}

bool do_differ(Call call)
{
    return needs_two_runs(call) && lab_set_goal(call.lab, GOAL_DIFFERENCE, 0);
}

/* A scan runs in the background, so pausing a run leaves the scan going. The scan stops only if its
 * chart is picked, no run was moving and no lesson is open. */
bool do_pause(Call call)
{
    Lab *const lab = call.lab;
    const bool was_moving = lab->is_playing || lab_is_busy(lab);
    if (is_user(call.sender) && lab->queue.count > 0) {
        queue_clear(&lab->queue);
        player_interrupt(&lab->player, PAGE_INTERRUPTED);
    }
    lab->player.has_deviated |= was_moving;
    if (!was_moving && player_is_showing(&lab->player) && lab->player.state == PAGE_SHOWN)
        display_take_panels(&lab->display, &lab->player.own_panels);
    lab_set_goal(lab, GOAL_NONE, 0);
    return lab->player.is_open || was_moving || lab->display.panel != PANEL_CHART ||
           experiment_stop(&lab->experiment, call.error);
}

bool do_watch(Call call)
{
    uint64_t count = MAX_TICK;
    if (!(names_progress(call) ? go_to_progress(call) : optional_count(call, MAX_TICK, &count)))
        return false;
    if (!names_progress(call))
        lab_set_goal(call.lab, call.argument.length > 0 ? GOAL_TICK : GOAL_END,
                     destination(call.lab) + count);
    call.lab->goal.is_paced = !player_is_replaying(call.lab);
    return true;
}

/* Goes back to the last message of the previous sweep. Only small problems are stepped by message,
 * so the replay and the binary search for the number of messages are quick. */
static bool go_to_last_message(Lab *lab, Error *error)
{
    Timeline *const timeline = &lab->timeline;
    const uint64_t tick = MAX(timeline->now.tick, 1) - 1;
    const Run *const run = focused_run(lab);
    if (!run_logs_messages(run))
        return lab_set_goal(lab, GOAL_TICK, tick);
    if (!timeline_approach(timeline, tick, error))
        return false;
    lab->is_in_step = true;
    while (timeline->now.tick < tick)
        timeline_tick(timeline);
    uint32_t count = 0;
    for (uint32_t more = 1 << 16; more > 0; more /= 2)
        count += timeline_preview(timeline, focused_track(lab), count + more) ? more : 0;
    timeline_preview(timeline, focused_track(lab), count);
    lab->is_in_step = false;
    return true;
}

/* Past a sweep's last message comes the next step. */
bool do_message(Call call)
{
    Lab *const lab = call.lab;
    Timeline *const timeline = &lab->timeline;
    const bool goes_back = slice_is(call.argument, "back");
    const uint32_t before = timeline->previewed;
    uint64_t count = 1;
    if (!goes_back && !optional_count(call, 1000000, &count))
        return false;
    lab->trail = (WhyTrail){0};
    lab->selection.follows = true;
    lab_set_goal(lab, GOAL_NONE, 0);
    if (timeline_preview(timeline, focused_track(lab),
                         goes_back ? MAX(before, 1) - 1 : before + (uint32_t)count) ||
        count == 0)
        return true;
    if (goes_back)
        return before > 0 || timeline->now.tick == 0 || go_to_last_message(lab, call.error);
    const Run *const run = focused_run(lab);
    if (!run_has_verdict(run) && !run_plan(run)->is_pending && !run_can_preview(run))
        lab_say(lab, "That was a whole step: only wp, bp, sp and decimation on a small "
                     "problem go message by message.");
    return lab_set_goal(lab, GOAL_TICK, timeline->now.tick + 1);
}

bool do_play(Call call)
{
    Lab *const lab = call.lab;
    const bool was_moving = lab->is_playing || lab->goal.kind != GOAL_NONE;
    if (call.argument.length > 0 && !slice_is(call.argument, "toggle"))
        return bad_argument(call);
    lab_set_goal(lab, GOAL_NONE, 0);
    lab->is_playing = call.argument.length == 0 || !was_moving;
    return true;
}

bool do_speed(Call call)
{
    static const uint32_t ladder[] = {1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000};
    Lab *const lab = call.lab;
    const uint32_t now = lab->speed == FULL_SPEED ? UINT32_MAX : lab->speed;
    int64_t speed = FULL_SPEED;
    if (slice_is(call.argument, "faster")) {
        for (size_t k = LENGTH(ladder); k-- > 0 && ladder[k] > now;)
            speed = ladder[k];
    } else if (slice_is(call.argument, "slower")) {
        for (size_t k = 0; k < LENGTH(ladder) && (k == 0 || ladder[k] < now); k++)
            speed = ladder[k];
    } else if (!slice_is(call.argument, "full") &&
               !(parse_integer(call.argument, &speed) && speed >= 1 && speed <= 1000000)) {
        return bad_argument(call);
    }
    lab->speed = (uint32_t)speed;
    return true;
}
