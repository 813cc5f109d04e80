/* Finding a decimation's worst choice, and the cursors of the panels that show its choices. */
#include <inttypes.h>
#include <math.h>

#include "lab/commands/actions.h"
#include "lab/state/ranking.h"
#include "run/bias.h"

/* The fixed variables stand in order of bias, and then of index. */
typedef struct {
    double bias;
    Variable variable;
} Rank;

static bool precedes(Rank a, Rank b)
{
    return a.bias < b.bias || (a.bias == b.bias && a.variable < b.variable);
}

/* The fixed variable just above or below `from` in that order; NO_VARIABLE if there is none. */
static Rank next_fixed(const Run *run, Rank from, bool upwards)
{
    Rank best = {upwards ? INFINITY : -INFINITY, NO_VARIABLE};
    for (Variable v = 0; run_has_biases(run) && v < run_problem(run)->variable_count;
         v += regret_stride(run)) {
        if (run_is_free(run, v))
            continue;
        const Rank rank = {run_bias(run, v), v};
        if (upwards ? precedes(from, rank) && precedes(rank, best)
                    : precedes(best, rank) && precedes(rank, from))
            best = rank;
    }
    return best;
}

static Rank worst_fixed(const Lab *lab, uint32_t k)
{
    return next_fixed(track_run(lab, k), (Rank){-INFINITY, 0}, true);
}

/* Of the run in focus. A choice that is nearly as good as any free variable is no regret. */
static void tell_worst(Lab *lab, Rank worst)
{
    const Run *const run = focused_run(lab);
    const Phrase title = track_title(&lab->timeline.setup, focused_track(lab));
    const Phrase name = variable_title(lab->problem, worst.variable);
    const double best = run_best_free_bias(run, regret_stride(run));
    const Phrase verdict =
        best - worst.bias > 0.005
            ? phrase("regrets %s most", name.text)
            : phrase("has no real regret yet; its weakest choice is %s", name.text);
    lab_say(
        lab, "%s %s. Fixed to %s, it now has bias %.3f%s.", title.text, verdict.text,
        value_title(lab->problem, worst.variable, run_assignment(run)->value[worst.variable]).text,
        worst.bias, best > 0 ? phrase(", and the best free variable has %.3f", best).text : "");
}

bool do_worst(Call call)
{
    Lab *const lab = call.lab;
    const Setup *const setup = &lab->timeline.setup;
    Rank worst = {INFINITY, NO_VARIABLE};
    uint32_t track = setup->count;
    for (uint32_t k = 0; k < setup->count; k++) {
        const char *const name = final_method(setup, k)->algorithm->name;
        const Rank own = worst_fixed(lab, k);
        if ((call.argument.length == 0 || slice_is_any_case(call.argument, name)) &&
            (track == setup->count || own.bias < worst.bias)) {
            worst = own;
            track = k;
        }
    }
    if (track == setup->count)
        return FAIL(call.error, "no run here is called '%.*s'", QUOTED(call.argument));
    const Run *const run = track_run(lab, track);
    const Phrase title = track_title(setup, track);
    if (worst.variable == NO_VARIABLE)
        return FAIL(call.error, "%s %s", title.text,
                    run_is_past_choosing(run) ? "is past fixing variables; go back, as by :goto 40%"
                    : method_judges_fixed(run_method(run), lab->problem)
                        ? "has fixed nothing yet; go on, as by :goto 40%"
                        : "cannot judge a fixed variable; sid and bsp can");
    lab_focus_on(lab, track);
    select_variable(lab, worst.variable);
    bring_up(call, PANEL_REGRET);
    tell_worst(lab, worst);
    return true;
}

bool walk_regret(Call call, Direction direction)
{
    Lab *const lab = call.lab;
    const Variable centre = selected_variable(lab);
    const bool is_across = direction == WALK_LEFT || direction == WALK_RIGHT;
    if (direction == WALK_ENTER)
        return run_instead(call, "panel history");
    if (direction == WALK_BACK)
        return run_instead(call, "follow on");
    const bool is_on_a_dot = !lab->selection.follows && !run_is_free(focused_run(lab), centre);
    const bool has_rival = lab->timeline.setup.count > 1;
    if (lab->selection.follows) /* the first key press goes to the lowest bias of either run */
        lab_focus_on(lab, has_rival && worst_fixed(lab, 1).bias < worst_fixed(lab, 0).bias);
    else if (!is_across && has_rival)
        lab_focus_on(lab, direction == WALK_DOWN);

    const Run *const run = focused_run(lab);
    const Rank next =
        is_across && is_on_a_dot
            ? next_fixed(run, (Rank){run_bias(run, centre), centre}, direction == WALK_RIGHT)
            : worst_fixed(lab, focused_track(lab));
    if (next.variable != NO_VARIABLE)
        select_variable(lab, next.variable);
    return true;
}

static bool go_to_tick(Call call, uint64_t tick)
{
    return run_instead(call, phrase("goto %" PRIu64, tick).text);
}

bool walk_history(Call call, Direction direction)
{
    Lab *const lab = call.lab;
    BiasTrace *const trace = &lab->bias_trace;
    const TraceEvent *const event = bias_trace_cursor(trace);
    if (direction == WALK_BACK)
        return run_instead(call, "panel regret");
    if (!event)
        return true;
    const uint32_t index = (uint32_t)(event - trace->events.items);
    select_variable(lab, trace->variable);
    if (direction != WALK_ENTER) {
        trace->cursor = 1 + stepped(index, (uint32_t)trace->events.count, direction);
        return true;
    }
    lab_focus_on(lab, event->track);
    return go_to_tick(call, event->at.tick);
}

bool walk_moves(Call call, Direction direction)
{
    enum { PAGE = 20 };
    Lab *const lab = call.lab;
    const MoveLog *const log = &lab->timeline.tracks[focused_track(lab)].moves;
    const size_t count = move_log_count(log, lab->timeline.now.tick);
    size_t *const back = &lab->display.moves_back;
    if (count == 0)
        return true;
    const size_t stride = direction == WALK_LEFT || direction == WALK_RIGHT ? PAGE : 1;
    *back = MIN(*back, count - 1);
    if (direction == WALK_UP || direction == WALK_LEFT)
        *back = MIN(*back + stride, count - 1);
    else if (direction != WALK_ENTER)
        *back -= direction == WALK_BACK ? *back : MIN(*back, stride);

    const MoveEntry *const entry = &log->entries.items[count - 1 - *back];
    select_variable(lab, entry->variable);
    if (direction != WALK_ENTER)
        return true;
    *back -= count - move_log_count(log, entry->step); /* the cursor stays on this entry */
    return go_to_tick(call, entry->step);
}
