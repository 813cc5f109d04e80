#include "lab/commands.h"

#include "lab/actions.h"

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
