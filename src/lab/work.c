/* Granting the wishes that commands have recorded, a tick at a time. */
#include "base/clock.h"
#include "lab/commands.h"

#define CHORE_SECONDS 0.004

bool lab_is_busy(const Lab *lab)
{
    return lab->must_restart || lab->goal.kind != GOAL_NONE || lab->agenda.count > 0 ||
           lab->player.is_due;
}

static bool is_at_breakpoint(Lab *lab)
{
    Phrase news;
    if (!breakpoints_are_met(&lab->breakpoints, &lab->timeline, &news))
        return false;
    lab_say(lab, news);
    return true;
}

static bool goal_is_met(const Lab *lab)
{
    const Timeline *const timeline = &lab->timeline;
    const Goal goal = lab->goal;
    switch (goal.kind) {
    case GOAL_TICK:
        return timeline->now.tick == goal.target ||
               (timeline->now.tick < goal.target && timeline_is_over(timeline));
    case GOAL_MOVES: return goal.target == 0 || timeline_is_over(timeline);
    case GOAL_RUN_STEP: return focused_run(lab)->steps >= goal.target || timeline_is_over(timeline);
    default: return timeline_is_over(timeline);
    }
}

static void finish_goal(Lab *lab)
{
    if (lab->goal.kind == GOAL_DIFFERENCE)
        lab_say(lab, phrase("The two runs are the same from first step to last."));
    if (lab->goal.kind == GOAL_BREAK)
        lab_say(lab, phrase("The end came before any breakpoint."));
    lab->goal = (Goal){0};
}

/* Without a checkpoint this starts the runs again, which takes long on a large problem. */
static bool approach(Lab *lab, uint64_t tick, Error *error)
{
    lab_begin_loading(lab);
    const bool done = timeline_approach(&lab->timeline, tick, error);
    lab_end_loading(lab, error);
    return done;
}

/* A key may change the goal while a tick is under way, so it is read afresh after each. */
static bool pursue_goal(Lab *lab, Error *error)
{
    Timeline *const timeline = &lab->timeline;
    if (lab->goal.kind == GOAL_DIFFERENCE && timeline->first_difference != NEVER)
        lab->goal = (Goal){.kind = GOAL_TICK, .target = timeline->first_difference};
    const bool may_jump =
        !lab->goal.is_paced && (lab->goal.kind == GOAL_TICK || lab->goal.kind == GOAL_END);
    if (may_jump && !approach(lab, lab->goal.kind == GOAL_TICK ? lab->goal.target : NEVER, error))
        return false;
    if (!goal_is_met(lab)) {
        timeline_tick(timeline);
        if (lab->goal.kind == GOAL_MOVES && timeline->now.last_move == timeline->now.tick)
            lab->goal.target--;
        if (lab->goal.kind == GOAL_BREAK && is_at_breakpoint(lab))
            lab->goal = (Goal){0};
    }
    const bool ends_itself = lab->goal.kind == GOAL_BREAK_BEFORE || lab->goal.kind == GOAL_CHORES;
    const bool has_found_difference =
        lab->goal.kind == GOAL_DIFFERENCE && timeline->first_difference != NEVER;
    if (!lab->must_restart && !has_found_difference && !ends_itself && goal_is_met(lab))
        finish_goal(lab);
    return true;
}

/* A run cannot step backwards, so the past is replayed in stretches, from the latest to the
 * earliest. Each runs from a checkpoint up to the tick before the target. */
static bool search_backwards(Lab *lab, Error *error)
{
    Timeline *const timeline = &lab->timeline;
    Goal *const goal = &lab->goal;
    if (!goal->search.is_under_way) {
        if (goal->target <= 1) {
            lab_say(lab, phrase("No breakpoint is met before this step."));
            *goal = (Goal){.kind = GOAL_TICK, .target = goal->search.origin};
            return true;
        }
        if (!approach(lab, goal->target - 2, error))
            return false;
        goal->search.start = timeline->now.tick;
        goal->search.is_under_way = true;
    }
    timeline_tick(timeline);
    if (goal->kind != GOAL_BREAK_BEFORE || !goal->search.is_under_way)
        return true;
    if (is_at_breakpoint(lab))
        goal->search.found = timeline->now.tick;
    if (timeline->now.tick + 1 < goal->target)
        return true;
    if (goal->search.found > 0) {
        *goal = (Goal){.kind = GOAL_TICK, .target = goal->search.found};
    } else {
        goal->target = goal->search.start + 1;
        goal->search.is_under_way = false;
    }
    return true;
}

static bool follow_agenda(Lab *lab, Error *error)
{
    Slice line;
    Error cause = {0};
    const Script *const script = agenda_take(&lab->agenda, &line);
    if (!script)
        return true;
    lab->message = (Phrase){0};
    if (lab_obey(lab, line, script->sender, &cause))
        return true;
    *error = script->name.length > 0
                 ? phrase("%s:%zu: %s", script->name.text, script->line, cause.text)
                 : cause;
    return false;
}

/* Commands come before a restart, so that several changes cost only one. */
static bool work_a_little(Lab *lab, Error *error)
{
    if (lab->goal.kind == GOAL_NONE && lab->agenda.count > 0)
        return follow_agenda(lab, error);
    if (lab->must_restart)
        return lab_restart(lab, error);
    if (lab->goal.kind == GOAL_NONE)
        return !lab->player.is_due || player_catch_up(lab, error);
    if (lab->goal.kind == GOAL_CHORES) {
        lab_do_chores(lab);
        lab->goal.kind = lab_has_chores(lab) ? GOAL_CHORES : GOAL_NONE;
        return true;
    }
    lab->is_in_step = true;
    const bool is_well =
        (lab->goal.kind == GOAL_BREAK_BEFORE ? search_backwards : pursue_goal)(lab, error);
    lab->is_in_step = false;
    return is_well;
}

static void give_up(Lab *lab, Error error)
{
    lab->goal = (Goal){0};
    lab->has_failed = true;
    agenda_clear(&lab->agenda);
    player_interrupt(&lab->player, PAGE_BROKEN);
    lab_complain(lab, error);
}

void lab_work(Lab *lab)
{
    Error error = {0};
    if (!work_a_little(lab, &error))
        give_up(lab, error);
}

void lab_play(Lab *lab)
{
    lab->is_in_step = true;
    timeline_tick(&lab->timeline);
    lab->is_in_step = false;
    lab->is_playing &= !is_at_breakpoint(lab) && !timeline_is_over(&lab->timeline);
    lab->player.is_due |= lab->player.is_open && !lab->is_playing;
}

bool lab_has_chores(const Lab *lab)
{
    return experiment_is_running(&lab->experiment) ||
           truths_are_behind(&lab->truths, &lab->timeline, &lab->display);
}

void lab_do_chores(Lab *lab)
{
    const double until = clock_seconds() + CHORE_SECONDS;
    Error error = {0};
    while (truths_are_behind(&lab->truths, &lab->timeline, &lab->display) &&
           clock_seconds() < until)
        truths_step(&lab->truths, &lab->timeline, &lab->display);
    const bool has_time = !lab->is_playing && (!lab_is_busy(lab) || lab->goal.kind == GOAL_CHORES);
    if (experiment_is_running(&lab->experiment) &&
        !experiment_step(&lab->experiment, has_time ? larger(until - clock_seconds(), 0) : 0,
                         &error))
        give_up(lab, error);
}

void lab_settle(Lab *lab)
{
    while (!lab->has_quit && (lab_is_busy(lab) || lab_has_chores(lab)))
        (lab_is_busy(lab) ? lab_work : lab_do_chores)(lab);
}
