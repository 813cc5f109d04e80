/* Commands that set breakpoints and run to them. */
#include "lab/commands/actions.h"

bool do_break(Call call)
{
    Breakpoints *const breakpoints = &call.lab->breakpoints;
    if (slice_is(call.argument, "off")) {
        breakpoints->count = 0;
    } else if (call.argument.length > 0) {
        if (breakpoints->count == MOST_BREAKPOINTS)
            return FAIL(call.error, "there can be %d breakpoints; 'break off' clears them",
                        MOST_BREAKPOINTS);
        if (!breakpoint_read(call.argument, call.lab->problem,
                             &breakpoints->all[breakpoints->count], call.error))
            return false;
        breakpoints->count++;
    }
    Phrase list = {0};
    for (uint32_t k = 0; k < breakpoints->count; k++)
        phrase_join(&list, ", ", breakpoint_text(&breakpoints->all[k], call.lab->problem).text);
    if (list.length > 0)
        lab_say(call.lab, "Breakpoints: %s. %s", list.text,
                timeline_is_over(&call.lab->timeline)
                    ? "The run has ended: press 0 for its start, and then c to run to the first "
                      "stop. C searches backwards from here."
                    : "c runs on to the next, and C goes back to the last.");
    else
        lab_say(call.lab, "There is no breakpoint.");
    return true;
}

static bool has_breakpoints(Call call)
{
    return call.lab->breakpoints.count > 0 ||
           FAIL(call.error, "there is no breakpoint; set one with, say, :break backtrack");
}

bool do_continue(Call call)
{
    return has_breakpoints(call) && lab_set_goal(call.lab, GOAL_BREAK, 0);
}

bool do_regret(Call call)
{
    bool releases = false;
    for (uint32_t k = 0; k < call.lab->wanted.count; k++)
        releases |= call.lab->wanted.methods[k].settings.r > 0 ||
                    final_method(&call.lab->wanted, k)->settings.r > 0;
    if (!releases)
        return FAIL(call.error,
                    "only BSP takes choices back. :worst finds what this run regrets most");
    return lab_set_goal(call.lab, GOAL_REGRET, 0);
}

bool do_reverse(Call call)
{
    if (!has_breakpoints(call))
        return false;
    lab_set_goal(call.lab, GOAL_BREAK_BEFORE, call.lab->timeline.now.tick);
    call.lab->goal.search.origin = call.lab->timeline.now.tick;
    return true;
}
