#include "lab/commands.h"

#include <inttypes.h>
#include <string.h>

#include "formats/load.h"
#include "lab/keys.h"

static bool bad_argument(Call call)
{
    if (call.argument.length == 0)
        return FAIL(call.error, "%s needs %s", call.command->name, call.command->argument);
    return FAIL(call.error, "%s takes %s, not '%.*s'", call.command->name, call.command->argument,
                QUOTED(call.argument));
}

/* Leaves `count` as it is when there is no argument. */
static bool optional_count(Call call, int64_t max, uint64_t *count)
{
    int64_t value = 0;
    if (call.argument.length == 0)
        return true;
    if (!parse_integer(call.argument, &value) || value < 0 || value > max)
        return FAIL(call.error, "%s takes a whole number from 0%s, not '%.*s'", call.command->name,
                    max <= UINT32_MAX ? phrase(" to %" PRId64, max).text : "",
                    QUOTED(call.argument));
    *count = (uint64_t)value;
    return true;
}

/* One of the command's choices. With no argument, the one after the present one. */
static bool choose(Call call, unsigned present, unsigned *choice)
{
    if (call.argument.length > 0)
        return choice_find(call.command->argument, call.argument, choice) || bad_argument(call);
    *choice = choice_name(call.command->argument, present + 1).length > 0 ? present + 1 : 0;
    return true;
}

static Phrase argument_text(Call call)
{
    return phrase("%.*s", (int)call.argument.length, call.argument.start);
}

/* Moving in time. */

#define FAR (INT64_MAX / 4)

static bool aim(Lab *lab, GoalKind kind, uint64_t target)
{
    lab->goal = (Goal){kind, target};
    lab->is_playing = false;
    return true;
}

/* Quick presses add up, even if the first has not been carried out yet. */
static uint64_t destination(const Lab *lab)
{
    if (lab->goal.kind == GOAL_TICK)
        return MIN(lab->goal.target, FAR);
    return lab->must_restart ? 0 : lab->timeline.now.tick;
}

static bool do_step(Call call)
{
    uint64_t count = 1;
    return optional_count(call, FAR, &count) &&
           aim(call.lab, GOAL_TICK, destination(call.lab) + count);
}

static bool do_back(Call call)
{
    const uint64_t from = destination(call.lab);
    uint64_t count = 1;
    return optional_count(call, FAR, &count) && aim(call.lab, GOAL_TICK, from - MIN(from, count));
}

static bool do_goto(Call call)
{
    uint64_t tick = 0;
    return (call.argument.length > 0 || bad_argument(call)) && optional_count(call, FAR, &tick) &&
           aim(call.lab, GOAL_TICK, tick);
}

static bool do_move(Call call)
{
    const uint64_t owed = call.lab->goal.kind == GOAL_MOVES ? call.lab->goal.target : 0;
    uint64_t count = 1;
    return optional_count(call, FAR, &count) && aim(call.lab, GOAL_MOVES, MIN(owed + count, FAR));
}

static bool do_previous(Call call)
{
    const Position *const now = &call.lab->timeline.now;
    return aim(call.lab, GOAL_TICK, now->last_move < now->tick ? now->last_move : now->move_before);
}

static bool do_finish(Call call)
{
    return aim(call.lab, GOAL_END, 0);
}

static bool needs_two_runs(Call call)
{
    return call.lab->wanted.count > 1 ||
           FAIL(call.error, "there is only one run; add another with, say, :vs sid");
}

static bool do_differ(Call call)
{
    return needs_two_runs(call) && aim(call.lab, GOAL_DIFFERENCE, 0);
}

static bool do_pause(Call call)
{
    return aim(call.lab, GOAL_NONE, 0);
}

static bool do_play(Call call)
{
    Lab *const lab = call.lab;
    const bool was_moving = lab->is_playing || lab->goal.kind != GOAL_NONE;
    if (call.argument.length > 0 && !slice_is(call.argument, "toggle"))
        return bad_argument(call);
    do_pause(call);
    lab->is_playing = call.argument.length == 0 || !was_moving;
    return true;
}

static bool do_speed(Call call)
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

/* Changing the runs. All of these start them again. */

static bool do_seed(Call call)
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

static bool do_algorithm(Call call)
{
    return change_method(call, call.lab->focus, call.lab->wanted.count);
}

static bool do_vs(Call call)
{
    return change_method(call, 1, slice_is(call.argument, "off") ? 1 : 2);
}

/* Each option goes to every run that takes it. */
static bool do_set(Call call)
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

static bool do_open(Call call)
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

static bool do_level(Call call)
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

/* Looking. */

static bool do_swap(Call call)
{
    if (needs_two_runs(call))
        call.lab->focus = 1 - call.lab->focus;
    return call.lab->wanted.count > 1;
}

static bool do_select(Call call)
{
    const Variable v = problem_find_variable(call.lab->problem, call.argument);
    if (v == NO_VARIABLE)
        return FAIL(call.error, "there is no variable '%.*s'; the first is %s",
                    QUOTED(call.argument), variable_title(call.lab->problem, 0).text);
    selection_go_to(&call.lab->selection, focused_run(call.lab), v);
    return true;
}

static bool do_follow(Call call)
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

static bool do_walk(Call call)
{
    unsigned direction = 0;
    if (!choice_find(call.command->argument, call.argument, &direction))
        return bad_argument(call);
    selection_walk(&call.lab->selection, focused_run(call.lab), &call.lab->workspace,
                   (Direction)direction);
    return true;
}

static bool do_panel(Call call)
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

static bool do_zoom(Call call)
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
static bool do_axis(Call call)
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

static bool do_histogram(Call call)
{
    unsigned mode = 0;
    if (!choose(call, lab_bias(call.lab, focused_run(call.lab)), &mode))
        return false;
    call.lab->bias = call.argument.length == 0 && mode == BIAS_AUTO ? BIAS_SIGNED : (BiasMode)mode;
    return true;
}

static bool do_help(Call call)
{
    uint64_t page = 1;
    if (!optional_count(call, 100, &page))
        return false;
    call.lab->shows_help = true;
    call.lab->help_page = (int)page - 1;
    return true;
}

static bool do_prompt(Call call)
{
    Prompt *const prompt = &call.lab->prompt;
    prompt->is_open = true;
    prompt->text = phrase("%s%s", argument_text(call).text, call.argument.length > 0 ? " " : "");
    return true;
}

static bool do_press(Call call)
{
    Key key = 0;
    if (!key_named(call.argument, &key))
        return bad_argument(call);
    lab_press(call.lab, key);
    return true;
}

static bool do_quit(Call call)
{
    call.lab->has_quit = true;
    return do_pause(call);
}

const Command commands[] = {
    {"step", "[N]", "one sweep, move or whitening round, or N of them", do_step},
    {"back", "[N]", "undo a step, or N", do_back},
    {"move", "[N]", "sweep on until the next move has been made", do_move},
    {"previous", "", "back to the move before", do_previous},
    {"goto", "N", "go to any step, earlier or later", do_goto},
    {"finish", "", "run to the end", do_finish},
    {"differ", "", "go to where the two runs first differ", do_differ},
    {"play", "[toggle]", "keep stepping", do_play},
    {"pause", "", "stop playing, or stop a long jump", do_pause},
    {"speed", "N|faster|slower|full", "steps a second while playing", do_speed},
    {"seed", "[N]", "start again with the next seed, or this one", do_seed},
    {"algorithm", "ALG", "replace the run in focus: bsp:r=0.5", do_algorithm},
    {"vs", "ALG|off", "add, replace or drop the second run", do_vs},
    {"set", "OPTION=VALUE", "change an option of each run that takes it", do_set},
    {"open", "PROBLEM", "a file, a spec, or -e and a formula", do_open},
    {"level", "step|fixed", "how two runs are kept side by side", do_level},
    {"swap", "", "put the other run in focus", do_swap},
    {"select", "NAME", "centre the graph on a variable", do_select},
    {"follow", "off|on", "centre it on whichever variable moves", do_follow},
    {"walk", "left|right|up|down|enter|back", "move the cursor in the graph", do_walk},
    {"panel", "1|2|3|4|5|next|previous", "pick a panel", do_panel},
    {"zoom", "1|2|3|4|5|off", "fill the screen with one panel", do_zoom},
    {"axis", "auto|fixed|time|recent", "what panel 1 is plotted against", do_axis},
    {"histogram", "auto|signed|b|eta|each|map", "what panel 2 shows", do_histogram},
    {"help", "[PAGE]", "keys, commands, algorithms and symbols", do_help},
    {"prompt", "[TEXT]", "open the command line", do_prompt},
    {"press", "KEY", "act as if a key were pressed: space, left, n", do_press},
    {"quit", "", "leave", do_quit},
    {0},
};

/* By its name, or by a start that no other name has. */
static const Command *find_command(Slice name, Error *error)
{
    const Command *found = NULL;
    Phrase matches = {0};
    uint32_t count = 0;
    for (const Command *command = commands; command->name; command++) {
        if (slice_is_any_case(name, command->name))
            return command;
        if (slices_equal(name, slice_clip(slice_of(command->name), name.length))) {
            found = command;
            count++;
            phrase_join(&matches, " or ", command->name);
        }
    }
    if (count == 0)
        *error = phrase("no command is called '%.*s'; ? lists them", QUOTED(name));
    else if (count > 1)
        *error = phrase("'%.*s' could be %s", QUOTED(name), matches.text);
    return count == 1 ? found : NULL;
}

bool lab_command(Lab *lab, Slice line, Error *error)
{
    line = slice_trim(line);
    take_prefix(&line, ":");
    const Slice name = take_word(&line);
    if (name.length == 0)
        return true;
    const Call call = {lab, find_command(name, error), slice_trim(line), error};
    if (call.command && call.command->argument[0] == '\0' && call.argument.length > 0)
        return FAIL(error, "%s takes no argument", call.command->name);
    return call.command && call.command->run(call);
}

static Slice without_comment(Slice line)
{
    Slice rest = line;
    for (Slice word = take_word(&rest); word.length > 0; word = take_word(&rest))
        if (slice_is(word, "#") || (word.start[0] == '#' && word.start == line.start))
            return (Slice){line.start, (size_t)(word.start - line.start)};
    return line;
}

bool lab_script(Lab *lab, const char *name, Slice text, Error *error)
{
    for (size_t number = 1; text.length > 0 && !lab->has_quit; number++) {
        const Slice line = without_comment(slice_trim(take_until(&text, '\n')));
        Error why = {0};
        if (line.length > 0)
            lab->message = (Phrase){0};
        if (!lab_command(lab, line, &why))
            return FAIL(error, "%s:%zu: %s", name, number, why.text);
        lab_settle(lab);
    }
    return true;
}
