/* Commands that change the runs. All of them start the runs again. */
#include <string.h>

#include "formats/load.h"
#include "lab/actions.h"

bool do_seed(Call call)
{
    Setup setup = call.lab->wanted;
    uint64_t seed = setup.seed + 1U;
    if (!optional_count(call, UINT32_MAX, &seed))
        return false;
    setup.seed = (uint32_t)seed;
    return lab_want(call.lab, setup, call.error);
}

static bool change_method(Call call, uint32_t track, uint32_t count)
{
    Setup setup = call.lab->wanted;
    setup.count = count;
    if (track < count && !method_read(argument_text(call).text, &setup.methods[track], call.error))
        return false;
    setup.level = natural_level(&setup);
    return lab_want(call.lab, setup, call.error);
}

bool do_algorithm(Call call)
{
    return change_method(call, call.lab->focus, call.lab->wanted.count);
}

bool do_vs(Call call)
{
    return change_method(call, 1, slice_is(call.argument, "off") ? 1 : 2);
}

/* Each option goes to every run that takes it. */
bool do_set(Call call)
{
    Setup setup = call.lab->wanted;
    if (call.argument.length == 0)
        return bad_argument(call);
    for (Slice rest = call.argument; rest.length > 0;) {
        const Slice item = take_until(&rest, ',');
        const Phrase option = phrase("%.*s", (int)item.length, item.start);
        Error other = {0};
        bool is_taken = false;
        for (uint32_t k = 0; k < setup.count; k++) {
            const bool speaks =
                method_takes(&setup.methods[k], option.text) ||
                (k == 0 && !method_takes(&setup.methods[setup.count - 1], option.text));
            is_taken |= method_amend(&setup.methods[k], option.text, speaks ? call.error : &other);
        }
        if (!is_taken)
            return false;
    }
    return lab_want(call.lab, setup, call.error);
}

/* As on the command line: "-e FORMULA", "graph.col --colors 4", or a file or spec alone. */
static Problem *open_problem(Call call, Notes *notes)
{
    LoadOptions options = {.colours = call.lab->colours, .colours_are_spare = true};
    Slice rest = call.argument;
    if (take_prefix(&rest, "-e ")) {
        rest = slice_trim(rest);
        if (rest.length > 1 && strchr("'\"", rest.start[0]) &&
            rest.start[rest.length - 1] == rest.start[0])
            rest = (Slice){rest.start + 1, rest.length - 2};
        return load_bytes("-e", rest, (LoadOptions){.format = FORMAT_FORMULA}, notes, call.error);
    }
    Phrase where = argument_text(call);
    char *const flag = strstr(where.text, " --colors ");
    int64_t colours = 0;
    if (flag && parse_integer(slice_trim(slice_of(flag + strlen(" --colors "))), &colours)) {
        options.colours = (uint32_t)CLAMP(colours, 0, INT32_MAX);
        *flag = '\0';
    }
    return load_problem(where.text, options, notes, call.error);
}

bool do_open(Call call)
{
    Lab *const lab = call.lab;
    Notes notes = {0};
    if (call.argument.length == 0 || slice_is(call.argument, "-"))
        return bad_argument(call);
    Problem *const problem = open_problem(call, &notes);
    if (!problem)
        return false;

    Setup setup = lab->wanted;
    setup.problem = problem;
    if (!lab_want(lab, setup, call.error)) { /* the algorithms may not suit it */
        setup.count = 1;
        if (!method_read(default_algorithm(problem), &setup.methods[0], call.error) ||
            !lab_want(lab, setup, call.error)) {
            problem_free(problem);
            return false;
        }
    }
    problem_free(lab->next_problem);
    lab->next_problem = problem;
    if (notes.count > 0)
        lab_say(lab, notes.lines[0]);
    return true;
}

bool do_level(Call call)
{
    Lab *const lab = call.lab;
    Setup setup = lab->wanted;
    unsigned level = 0;
    if (!needs_two_runs(call) || !choose(call, setup.level, &level))
        return false;
    for (uint32_t k = 0; level == LEVEL_PROGRESS && k < setup.count; k++)
        if (setup.methods[k].algorithm->pace == PACE_NONE)
            return FAIL(call.error, "%s fixes nothing, so these two can only be kept level by step",
                        setup.methods[k].algorithm->title);
    if (level == setup.level)
        return true;
    const uint64_t step = lab->must_restart ? 0 : focused_run(lab)->steps;
    setup.level = (Level)level;
    lab_say(lab,
            phrase("The runs are now kept level by %s.",
                   level == LEVEL_STEP ? "step" : pace_name(setup.methods[0].algorithm->pace)));
    return lab_want(lab, setup, call.error) && aim(lab, GOAL_RUN_STEP, step);
}
