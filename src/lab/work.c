#include "lab/work.h"

#include "base/clock.h"
#include "lab/commands/actions.h"
#include "lab/commands/commands.h"
#include "lab/input/press.h"
#include "lab/lesson/player.h"
#include "run/bias.h"
#include "run/report.h"

#define BACKGROUND_SECONDS 0.004

/* Selects the variable that the stop is about, so that the panels and the narration show it. */
static Hit stop_at(Lab *lab, const Breakpoints *breakpoints)
{
    const Hit hit = breakpoints_hit(breakpoints, &lab->timeline);
    if (hit.variable == NO_VARIABLE)
        return hit;
    if (hit.breakpoint->kind == BREAK_REGRET || hit.breakpoint->kind == BREAK_FLIP)
        lab_focus_on(lab, hit.track);
    select_variable(lab, hit.variable);
    return hit;
}

/* " It has just released x450 and 4 more.", if that is the run's last step. */
static Phrase release_news(const Run *run)
{
    const Event *const event = run_event(run);
    if (event->kind != STEP_MOVE || event->move != MOVE_RELEASE || event->moved == 0)
        return (Phrase){0};
    return phrase(" It has just released %s%s.",
                  variable_title(run_problem(run), run_plan(run)->choices[0].variable).text,
                  event->moved > 1 ? phrase(" and %u more", event->moved - 1).text : "");
}

/* With two runs the message leaves no room for both narrations, so it tells of a release itself. */
static bool is_at_breakpoint(Lab *lab)
{
    const Setup *const setup = &lab->timeline.setup;
    const Hit hit = stop_at(lab, &lab->breakpoints);
    if (!hit.breakpoint)
        return false;
    Phrase news = phrase("Stopped at the breakpoint '%s'",
                         breakpoint_text(hit.breakpoint, setup->problem).text);
    if (setup->count > 1)
        phrase_add(&news, ", in %s", track_title(setup, hit.track).text);
    lab_say(lab, "%s.%s", news.text,
            setup->count > 1 && hit.variable == NO_VARIABLE
                ? release_news(track_run(lab, hit.track)).text
                : "");
    return true;
}

static bool is_at_regret(Lab *lab)
{
    static const Breakpoints both = {{{.kind = BREAK_FLIP}, {.kind = BREAK_REGRET}}, 2};
    return stop_at(lab, &both).breakpoint != NULL;
}

/* A run that releases nothing, such as SID, can end with bad choices still fixed. Selects the worst
 * of them. */
static void show_worst_choice(Lab *lab)
{
    for (uint32_t k = 0; k < lab->timeline.setup.count; k++) {
        const Run *const run = track_run(lab, k);
        const Variable v = run_worst_choice(run);
        if (v == NO_VARIABLE)
            continue;
        lab_focus_on(lab, k);
        select_variable(lab, v);
        lab_say(lab,
                "%s ended with its worst regret still fixed: %s has bias "
                "%.3f, and the best free variable has %.3f.",
                track_title(&lab->timeline.setup, k).text, variable_title(lab->problem, v).text,
                run_bias(run, v), run_best_free_bias(run, 1));
        return;
    }
    lab_say(lab, "No release for a fallen bias, and no flip, came before the end.");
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
    case GOAL_RUN_STEP:
        return run_totals(focused_run(lab))->steps >= goal.target || timeline_is_over(timeline);
    case GOAL_PROGRESS:
        return goal.search.is_under_way && timeline_progress(timeline) >= goal.progress;
    default: return timeline_is_over(timeline);
    }
}

static void finish_goal(Lab *lab)
{
    if (lab->goal.kind == GOAL_DIFFERENCE)
        lab_say(lab, "The two runs are the same from first step to last.");
    if (lab->goal.kind == GOAL_BREAK)
        lab_say(lab, "The end came before any breakpoint. C looks for one before this step.");
    if (lab->goal.kind == GOAL_REGRET)
        show_worst_choice(lab);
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

/* A key may change lab->goal while a tick is under way, so the goal is read again after the
 * tick. */
static bool pursue_goal(Lab *lab, Error *error)
{
    Timeline *const timeline = &lab->timeline;
    if (lab->goal.kind == GOAL_DIFFERENCE && timeline->first_difference != NEVER)
        lab->goal = (Goal){.kind = GOAL_TICK, .target = timeline->first_difference};
    const bool may_jump =
        !lab->goal.is_paced && (lab->goal.kind == GOAL_TICK || lab->goal.kind == GOAL_END);
    if (may_jump && !approach(lab, lab->goal.kind == GOAL_TICK ? lab->goal.target : NEVER, error))
        return false;
    if (lab->goal.kind == GOAL_PROGRESS && !lab->goal.search.is_under_way) {
        lab->goal.search.is_under_way = true;
        if (timeline_progress(timeline) >= lab->goal.progress &&
            !approach(lab, timeline_tick_before(timeline, lab->goal.progress), error))
            return false;
    }
    if (!goal_is_met(lab)) {
        timeline_tick(timeline);
        if (lab->goal.kind == GOAL_MOVES && timeline->now.last_move == timeline->now.tick)
            lab->goal.target--;
        if ((lab->goal.kind == GOAL_BREAK && is_at_breakpoint(lab)) ||
            (lab->goal.kind == GOAL_REGRET && is_at_regret(lab)))
            lab->goal = (Goal){0};
    }
    const bool is_handled_elsewhere =
        lab->goal.kind == GOAL_BREAK_BEFORE || lab->goal.kind == GOAL_BACKGROUND_WORK;
    const bool has_found_difference =
        lab->goal.kind == GOAL_DIFFERENCE && timeline->first_difference != NEVER;
    if (!lab->must_restart && !has_found_difference && !is_handled_elsewhere && goal_is_met(lab))
        finish_goal(lab);
    return true;
}

/* Finds the last breakpoint before goal->target. A run cannot step backwards, so the past is
 * replayed in stretches, the latest first. Each stretch goes from a checkpoint to the tick before
 * the target. If it meets no breakpoint, the target moves back to the start of that stretch. */
static bool search_backwards(Lab *lab, Error *error)
{
    Timeline *const timeline = &lab->timeline;
    Goal *const goal = &lab->goal;
    if (!goal->search.is_under_way) {
        if (goal->target <= 1) {
            lab_say(lab, "No breakpoint is met before this step.");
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

static bool run_queued_command(Lab *lab, Error *error)
{
    Slice line;
    Error cause = {0};
    const Script *const script = queue_take(&lab->queue, &line);
    if (!script)
        return true;
    lab->message = (Phrase){0};
    const uint32_t demo = script->demo;
    if (lab_execute(lab, line, script->sender, &cause)) {
        lab->demo = demo != NO_DEMO ? demo : lab->demo;
        return true;
    }
    *error = script->name.length > 0
                 ? phrase("%s:%zu: %s", script->name.text, script->line, cause.text)
                 : cause;
    return false;
}

/* Queued commands run before a pending restart, so that several changes cost only one restart. */
static bool work_a_little(Lab *lab, Error *error)
{
    if (lab->pressed != 0) {
        const Key key = lab->pressed;
        lab->pressed = 0;
        lab_press(lab, key);
        return true;
    }
    if (lab->goal.kind == GOAL_NONE && lab->queue.count > 0)
        return run_queued_command(lab, error);
    if (lab->must_restart)
        return lab_restart(lab, error);
    if (lab->goal.kind == GOAL_NONE)
        return !lab->player.is_due || player_update(lab, error);
    if (lab->goal.kind == GOAL_BACKGROUND_WORK) {
        lab_do_background_work(lab);
        lab->goal.kind = lab_has_background_work(lab) ? GOAL_BACKGROUND_WORK : GOAL_NONE;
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
    queue_clear(&lab->queue);
    player_interrupt(&lab->player, PAGE_BROKEN);
    lab_show_error(lab, error);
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

static bool trace_is_behind(const Lab *lab)
{
    return display_needs(&lab->display, NEEDS_TRACE) && traced_variable(lab) != NO_VARIABLE &&
           bias_trace_is_behind(&lab->bias_trace, &lab->timeline, traced_variable(lab));
}

bool lab_has_background_work(const Lab *lab)
{
    return experiment_is_running(&lab->experiment) || trace_is_behind(lab) ||
           cache_is_behind(&lab->exact_cache, &lab->timeline, &lab->display);
}

void lab_do_background_work(Lab *lab)
{
    const double until = clock_seconds() + BACKGROUND_SECONDS;
    Error error = {0};
    while (cache_is_behind(&lab->exact_cache, &lab->timeline, &lab->display) &&
           clock_seconds() < until)
        cache_step(&lab->exact_cache, &lab->timeline, &lab->display);
    for (bool goes_on = true; goes_on && trace_is_behind(lab) && clock_seconds() < until;)
        goes_on = bias_trace_step(&lab->bias_trace, &lab->timeline, traced_variable(lab));
    const bool has_time =
        !lab->is_playing && (!lab_is_busy(lab) || lab->goal.kind == GOAL_BACKGROUND_WORK);
    if (experiment_is_running(&lab->experiment) &&
        !experiment_step(&lab->experiment, &lab->platform,
                         has_time ? larger(until - clock_seconds(), 0) : 0, &error))
        give_up(lab, error);
}

void lab_run_until_idle(Lab *lab)
{
    while (!lab->has_quit && (lab_is_busy(lab) || lab_has_background_work(lab)))
        (lab_is_busy(lab) ? lab_work : lab_do_background_work)(lab);
}

bool lab_finish(Lab *lab, Error *error)
{
    lab->has_failed = false;
    lab_run_until_idle(lab);
    *error = lab->message;
    return !lab->has_failed;
}

bool lab_script(Lab *lab, const char *name, Slice text, Error *error)
{
    for (size_t number = 1; text.length > 0 && !lab->has_quit; number++) {
        const Slice line = without_comment(slice_trim(take_until(&text, '\n')));
        Error why = {0};
        if (line.length > 0)
            lab->message = (Phrase){0};
        if (!lab_execute(lab, line, FROM_SCRIPT, &why) || !lab_finish(lab, &why))
            return FAIL(error, "%s:%zu: %s", short_path(name).text, number, why.text);
    }
    return true;
}
