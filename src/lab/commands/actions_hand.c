/* Commands that change a run by hand (fix, release, fork and compare), and those that recordings
 * use to repeat and verify such changes (at and check). */
#include <inttypes.h>

#include "lab/commands/actions.h"
#include "lab/timeline/naming.h"
#include "run/hand.h"

static bool add_move(Call call, Branch *branch, HandMove move)
{
    const bool is_added = branch_add(branch, move, call.error);
    branch->is_unsaved |= is_added && is_own_work(call);
    return is_added;
}

static Keeps what_is_kept(Call call)
{
    if (call.old.keeps_only_choices)
        return KEEPS_CHOICES;
    if (run_algorithm(focused_run(call.lab))->is_complete)
        return KEEPS_SEARCH;
    return call.lab->problem->largest_domain > 2 ? KEEPS_RESTRICTIONS : KEEPS_CHOICES;
}

static Keeps take_keeps(Slice *words)
{
    const Keeps keeps = slice_is(first_word(*words), "keep-search") ? KEEPS_SEARCH
                        : slice_is(first_word(*words), "keep")      ? KEEPS_RESTRICTIONS
                                                                    : KEEPS_CHOICES;
    if (keeps != KEEPS_CHOICES)
        take_word(words);
    return keeps;
}

static bool move_by_hand(Call call, Variable v, Value x)
{
    Lab *const lab = call.lab;
    const uint32_t k = focused_track(lab);
    timeline_preview(&lab->timeline, k, 0);
    const Run *const run = focused_run(lab);
    const HandMove move = {run_totals(run)->steps, v, x, what_is_kept(call)};
    Setup setup = lab->timeline.setup;
    if (!run_allows_move(run, v, x, call.error) || !add_move(call, &setup.branches[k], move) ||
        !remember(call))
        return false;
    const uint32_t dropped =
        lab->timeline.setup.branches[k].move_count + 1 - setup.branches[k].move_count;
    if (dropped > 0)
        lab_say(lab, "This replaces %u later move%s by hand; u brings %s back.", dropped,
                plural(dropped), dropped > 1 ? "them" : "it");
    /* With two runs, the new move can change which of them was due at earlier ticks. */
    if (setup.count > 1)
        return lab_request_restart(lab, &setup, call.error) &&
               lab_set_goal(lab, GOAL_RUN_STEP, move.step + 1);
    lab->wanted = setup;
    bias_trace_forget(&lab->bias_trace);
    timeline_divert(&lab->timeline, &setup.branches[0]);
    return lab_set_goal(lab, GOAL_RUN_STEP, move.step + 1);
}

/* "a true", "a = 1" or "a=T"; a Boolean may also be written as a literal, "a" or "~a". */
bool do_fix(Call call)
{
    const Problem *const problem = call.lab->problem;
    Slice value = call.argument;
    Slice name = take_word(&value);
    if (name.length == 0)
        return bad_argument(call);
    if (problem_find_variable(problem, name) == NO_VARIABLE) {
        Slice word = name;
        name = take_until(&word, '=');
        value = slice_skip(call.argument, name.length);
        if (value.length == 0 &&
            (take_prefix(&name, "~") || take_prefix(&name, "-") || take_prefix(&name, "¬")))
            value = slice_of("false");
    }
    value = slice_trim(value);
    take_prefix(&value, "=");
    Variable v = 0;
    Value x = 0;
    return variable_read(problem, name, &v, call.error) &&
           value_read(problem, v, slice_trim(value), &x, call.error) && move_by_hand(call, v, x);
}

bool do_release(Call call)
{
    Variable v = selected_variable(call.lab);
    return (call.argument.length == 0 ||
            variable_read(call.lab->problem, call.argument, &v, call.error)) &&
           move_by_hand(call, v, NO_VALUE);
}

static bool add_fork(Call call, Branch *branch, uint64_t step, Slice algorithm, Keeps keeps)
{
    branch_cut(branch, step);
    if (branch->has_fork)
        return FAIL(call.error,
                    "this run is a fork already; fork the other, or go back to before it");
    branch->has_fork = true;
    branch->fork_step = step;
    branch->fork_keeps_restrictions = keeps >= KEEPS_RESTRICTIONS;
    return read_method(call, algorithm, &branch->successor);
}

/* Two copies of the run in focus. */
static Setup two_copies(const Lab *lab)
{
    Setup setup = lab->timeline.setup;
    const uint32_t k = focused_track(lab);
    setup.methods[1 - k] = setup.methods[k];
    setup.branches[1 - k] = setup.branches[k];
    setup.count = 2;
    return setup;
}

static bool show_beside(Call call, Setup *setup, uint64_t step)
{
    setup->sync = default_sync_mode(setup);
    if (!lab_request_restart(call.lab, setup, call.error) || !remember(call))
        return false;
    call.lab->focus = 1;
    if (!call.old.leaves_panels)
        lab_offer_panels(call.lab);
    return lab_set_goal(call.lab, GOAL_RUN_STEP, step);
}

bool do_fork(Call call)
{
    const Run *const run = focused_run(call.lab);
    const Setup *const before = &call.lab->timeline.setup;
    /* A second fork replaces the first, and the original stays. */
    const bool is_second_try = focused_track(call.lab) == 1 && before->branches[1].has_fork;
    Setup setup = is_second_try ? *before : two_copies(call.lab);
    if (run_is_solved(run) || run_outcome(run)->verdict == VERDICT_UNSAT ||
        run_assignment(run)->conflict != NO_CONSTRAINT)
        return FAIL(call.error,
                    "no algorithm can go on from here; go back to an earlier step first");
    return (call.argument.length > 0 || bad_argument(call)) &&
           add_fork(call, &setup.branches[1], run_totals(run)->steps, call.argument,
                    what_is_kept(call)) &&
           show_beside(call, &setup, run_totals(run)->steps + 1);
}

bool do_compare(Call call)
{
    Setup setup = two_copies(call.lab);
    if (branch_is_plain(&setup.branches[0]))
        return FAIL(call.error, "this run is the original; fix or release a variable first");
    branch_cut(&setup.branches[0], 0);
    return show_beside(call, &setup, run_totals(focused_run(call.lab))->steps);
}

/* `at` names a variable by its position, from 1, since a name may contain any character. */
bool do_at(Call call)
{
    Lab *const lab = call.lab;
    Setup setup = lab->wanted;
    Branch *const branch = &setup.branches[MIN(lab->focus, setup.count - 1)];
    Slice rest = call.argument;
    int64_t step = 0;
    int64_t position = 0;
    const bool has_step = parse_integer(take_word(&rest), &step) && step >= 0;
    const Keeps keeps = take_keeps(&rest);
    const Slice deed = take_word(&rest);
    if (has_step && slice_is(deed, "fork"))
        return add_fork(call, branch, (uint64_t)step, slice_trim(rest), keeps) &&
               lab_request_restart(lab, &setup, call.error);
    if (!has_step || !(slice_is(deed, "fix") || slice_is(deed, "release")) ||
        !parse_integer(take_word(&rest), &position) || position < 1 ||
        position > setup.problem->variable_count)
        return FAIL(call.error,
                    "at takes a step, and then fix POSITION VALUE, release POSITION or fork ALG");
    HandMove move = {(uint64_t)step, (Variable)position - 1, NO_VALUE, keeps};
    return (slice_is(deed, "release") ||
            value_read(setup.problem, move.variable, slice_trim(rest), &move.value, call.error)) &&
           add_move(call, branch, move) && lab_request_restart(lab, &setup, call.error);
}

bool do_check(Call call)
{
    Lab *const lab = call.lab;
    if (!slice_is_any_case(call.argument,
                           phrase("%08" PRIx32, timeline_digest(&lab->timeline)).text))
        lab_show_error(
            lab, phrase("The replay no longer matches the recording: at step %" PRIu64
                        " the run stands differently. It was changed, or made by another version.",
                        lab->timeline.now.tick));
    return true;
}
