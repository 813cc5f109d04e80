/* Commands that move in time. */
#include "lab/actions.h"

#define FAR (INT64_MAX / 4)

/* Quick presses add up, even if the first has not been carried out yet. */
static uint64_t destination(const Lab *lab)
{
    if (lab->goal.kind == GOAL_TICK)
        return MIN(lab->goal.target, FAR);
    return lab->must_restart ? 0 : lab->timeline.now.tick;
}

bool do_step(Call call)
{
    uint64_t count = 1;
    return optional_count(call, FAR, &count) &&
           aim(call.lab, GOAL_TICK, destination(call.lab) + count);
}

bool do_back(Call call)
{
    const uint64_t from = destination(call.lab);
    uint64_t count = 1;
    return optional_count(call, FAR, &count) && aim(call.lab, GOAL_TICK, from - MIN(from, count));
}

bool do_goto(Call call)
{
    uint64_t tick = 0;
    return (call.argument.length > 0 || bad_argument(call)) && optional_count(call, FAR, &tick) &&
           aim(call.lab, GOAL_TICK, tick);
}

bool do_move(Call call)
{
    const uint64_t owed = call.lab->goal.kind == GOAL_MOVES ? call.lab->goal.target : 0;
    uint64_t count = 1;
    return optional_count(call, FAR, &count) && aim(call.lab, GOAL_MOVES, MIN(owed + count, FAR));
}

bool do_previous(Call call)
{
    const Position *const now = &call.lab->timeline.now;
    return aim(call.lab, GOAL_TICK, now->last_move < now->tick ? now->last_move : now->move_before);
}

bool do_finish(Call call)
{
    return aim(call.lab, GOAL_END, 0);
}

bool do_differ(Call call)
{
    return needs_two_runs(call) && aim(call.lab, GOAL_DIFFERENCE, 0);
}

bool do_pause(Call call)
{
    return aim(call.lab, GOAL_NONE, 0);
}

bool do_play(Call call)
{
    Lab *const lab = call.lab;
    const bool was_moving = lab->is_playing || lab->goal.kind != GOAL_NONE;
    if (call.argument.length > 0 && !slice_is(call.argument, "toggle"))
        return bad_argument(call);
    do_pause(call);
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
