/* Commands that change only what is shown. */
#include "lab/actions.h"
#include "lab/keys.h"

bool do_swap(Call call)
{
    if (needs_two_runs(call))
        call.lab->focus = 1 - call.lab->focus;
    return call.lab->wanted.count > 1;
}

bool do_select(Call call)
{
    const Variable v = problem_find_variable(call.lab->problem, call.argument);
    if (v == NO_VARIABLE)
        return FAIL(call.error, "there is no variable '%.*s'; the first is %s",
                    QUOTED(call.argument), variable_title(call.lab->problem, 0).text);
    selection_go_to(&call.lab->selection, focused_run(call.lab), v);
    return true;
}

bool do_follow(Call call)
{
    Selection *const selection = &call.lab->selection;
    unsigned follows = 0;
    if (!choose(call, selection->follows, &follows))
        return false;
    selection_go_to(selection, focused_run(call.lab),
                    selection_centre(selection, focused_run(call.lab)));
    selection->follows = follows;
    return true;
}

bool do_walk(Call call)
{
    unsigned direction = 0;
    if (!choice_find(call.command->argument, call.argument, &direction))
        return bad_argument(call);
    selection_walk(&call.lab->selection, focused_run(call.lab), &call.lab->workspace,
                   (Direction)direction);
    return true;
}

bool do_panel(Call call)
{
    enum { NEXT = PANEL_COUNT, PREVIOUS };
    const unsigned present = call.lab->panel;
    unsigned choice = NEXT;
    if (call.argument.length > 0 && !choose(call, present, &choice))
        return false;
    call.lab->panel = (PanelId)((choice == NEXT       ? present + 1
                                 : choice == PREVIOUS ? present + PANEL_COUNT - 1
                                                      : choice) %
                                PANEL_COUNT);
    return true;
}

bool do_zoom(Call call)
{
    unsigned choice = 0;
    if (call.argument.length > 0 && !choose(call, 0, &choice))
        return false;
    call.lab->is_zoomed = call.argument.length > 0 ? choice < PANEL_COUNT : !call.lab->is_zoomed;
    if (call.argument.length > 0 && choice < PANEL_COUNT)
        call.lab->panel = (PanelId)choice;
    return true;
}

/* Cycling skips the mode that "auto" is showing anyway, so that each press changes the picture. */
bool do_axis(Call call)
{
    const AxisMode shown = lab_axis(call.lab);
    unsigned mode = 0;
    if (!choose(call, shown, &mode))
        return false;
    call.lab->axis = (AxisMode)mode;
    if (call.argument.length == 0 && lab_axis(call.lab) == shown)
        call.lab->axis = AXIS_TIME;
    return true;
}

bool do_histogram(Call call)
{
    unsigned mode = 0;
    if (!choose(call, lab_bias(call.lab, focused_run(call.lab)), &mode))
        return false;
    call.lab->bias = call.argument.length == 0 && mode == BIAS_AUTO ? BIAS_SIGNED : (BiasMode)mode;
    return true;
}

bool do_help(Call call)
{
    uint64_t page = 1;
    if (!optional_count(call, 100, &page))
        return false;
    call.lab->shows_help = true;
    call.lab->help_page = (int)page - 1;
    return true;
}

bool do_prompt(Call call)
{
    Prompt *const prompt = &call.lab->prompt;
    prompt->is_open = true;
    prompt->text = phrase("%s%s", argument_text(call).text, call.argument.length > 0 ? " " : "");
    return true;
}

bool do_press(Call call)
{
    Key key = 0;
    if (!key_named(call.argument, &key))
        return bad_argument(call);
    lab_press(call.lab, key);
    return true;
}

bool do_quit(Call call)
{
    call.lab->has_quit = true;
    return do_pause(call);
}
