#include "lab/commands.h"

#include "base/nearest.h"
#include "lab/actions.h"

const Command commands[] = {
    {"step", "[N]", "one sweep, move or whitening round, or N of them", do_step, ONLY_WISHES,
     ON_RUNS, FROM_RECORDING},
    {"back", "[N]", "undo a step, or N", do_back, ONLY_WISHES, ON_RUNS, FROM_RECORDING},
    {"move", "[N]", "sweep on until the next move has been made", do_move, ONLY_WISHES, ON_RUNS,
     FROM_RECORDING},
    {"previous", "", "back to the move before", do_previous, ONLY_WISHES, ON_RUNS, FROM_RECORDING},
    {"goto", "N", "go to any step, earlier or later", do_goto, ONLY_WISHES, ON_RUNS,
     FROM_RECORDING},
    {"finish", "", "run to the end", do_finish, ONLY_WISHES, ON_RUNS, FROM_RECORDING},
    {"differ", "", "go to where the two runs first differ", do_differ, ONLY_WISHES, ON_RUNS,
     FROM_RECORDING},
    {"play", "[toggle]", "keep stepping", do_play, ONLY_WISHES, ON_RUNS, FROM_RECORDING},
    {"pause", "", "stop playing, or stop a long job", do_pause, ONLY_LOOKS, ASIDE, FROM_RECORDING},
    {"speed", "N|faster|slower|full", "steps a second while playing", do_speed, ONLY_LOOKS, ON_PAGE,
     FROM_RECORDING},
    {"seed", "[N]", "start again with the next seed, or this one", do_seed, ONLY_WISHES, ON_RUNS,
     FROM_RECORDING},
    {"algorithm", "ALG", "replace the run in focus: bsp:r=0.5", do_algorithm, ONLY_WISHES, ON_RUNS,
     FROM_RECORDING},
    {"vs", "ALG|off", "add, replace or drop the second run", do_vs, ONLY_WISHES, ON_RUNS,
     FROM_RECORDING},
    {"set", "OPTION=VALUE", "change an option of each run that takes it", do_set, ONLY_WISHES,
     ON_RUNS, FROM_RECORDING},
    {"open", "PROBLEM", "a file, instance, spec, or -e and a formula", do_open, NEEDS_REST, ON_PAGE,
     FROM_LESSON},
    {"level", "step|fixed", "how two runs are kept side by side", do_level, ONLY_WISHES, ON_RUNS,
     FROM_RECORDING},
    {"swap", "", "put the other run in focus", do_swap, ONLY_LOOKS, ON_PAGE, FROM_RECORDING},
    {"select", "NAME", "find a variable by its name, or a part of it", do_select, ONLY_LOOKS,
     ON_PAGE, FROM_RECORDING},
    {"follow", "off|on", "select whichever variable moves", do_follow, ONLY_LOOKS, ON_PAGE,
     FROM_RECORDING},
    {"walk", "left|right|up|down|enter|back", "move the cursor in the graph", do_walk, ONLY_LOOKS,
     ON_PAGE, FROM_RECORDING},
    {"panel", "PANEL|next|previous", "pick a panel, by number or name", do_panel, ONLY_LOOKS,
     ON_PAGE, FROM_RECORDING},
    {"zoom", "[PANEL|off]", "fill the screen with one panel", do_zoom, ONLY_LOOKS, ON_PAGE,
     FROM_RECORDING},
    {"axis", "auto|fixed|time|recent", "what panel 1 is plotted against", do_axis, ONLY_LOOKS,
     ON_PAGE, FROM_RECORDING},
    {"histogram", "auto|signed|b|eta|each|map", "what panel 2 shows", do_histogram, ONLY_LOOKS,
     ON_PAGE, FROM_RECORDING},
    {"help", "[PAGE]", "keys, commands, algorithms and symbols", do_help, ONLY_LOOKS, ASIDE,
     FROM_LESSON},
    {"prompt", "[TEXT]", "open the command line", do_prompt, ONLY_LOOKS, ASIDE, FROM_SCRIPT},
    {"press", "KEY", "act as if a key were pressed: space, left, n", do_press, ONLY_LOOKS, ASIDE,
     FROM_SCRIPT},
    {"quit", "", "leave", do_quit, ONLY_LOOKS, ASIDE, FROM_SCRIPT},

    {"message", "[N|back]", "pass a single message of the sweep, or N", do_message, NEEDS_REST,
     ON_RUNS, FROM_RECORDING},
    {"why", "[sigma|NAME|c2 NAME]", "work out a number; NAME c2 is the other way", do_why,
     ONLY_LOOKS, ON_PAGE, FROM_RECORDING},
    {"cursor", "left|right|up|down|enter|back", "move it in the picked panel", do_cursor,
     ONLY_LOOKS, ON_PAGE, FROM_LESSON},
    {"sort", SORT_NAMES, "order the table of variables", do_sort, ONLY_LOOKS, ON_PAGE,
     FROM_RECORDING},
    {"show", "PANEL...|none|auto", "only these panels", do_show, ONLY_LOOKS, ON_PAGE,
     FROM_RECORDING},
    {"glossary", "", "what the symbols on these panels mean", do_glossary, ONLY_LOOKS, ASIDE,
     FROM_LESSON},

    {"formula", "TEXT", "a new one: (a | ~b) & c, or 1 -2 / 3", do_formula, NEEDS_REST, ON_PAGE,
     FROM_LESSON},
    {"add", "CLAUSE", "add a clause, or an edge to a graph", do_add, NEEDS_REST, ON_RUNS,
     FROM_LESSON},
    {"change", "N CLAUSE", "replace clause N", do_change, NEEDS_REST, ON_RUNS, FROM_LESSON},
    {"delete", "[N]", "the clause at the cursor, or clause N", do_delete, NEEDS_REST, ON_RUNS,
     FROM_LESSON},
    {"flip", "[N NAME]", "negate the literal at the cursor, or this", do_flip, NEEDS_REST, ON_RUNS,
     FROM_LESSON},
    {"undo", "", "take back an edit, a move by hand, a restart", do_undo, NEEDS_REST, ON_RUNS,
     FROM_SCRIPT},
    {"redo", "", "and make it again", do_redo, NEEDS_REST, ON_RUNS, FROM_SCRIPT},

    {"fix", "NAME VALUE", "fix a variable by hand, at this step", do_fix, NEEDS_REST, ON_RUNS,
     FROM_RECORDING},
    {"release", "[NAME]", "free it again, with all it implied", do_release, NEEDS_REST, ON_RUNS,
     FROM_RECORDING},
    {"fork", "ALG", "let a second run go on from here with ALG", do_fork, NEEDS_REST, ON_RUNS,
     FROM_RECORDING},
    {"compare", "", "the run without your moves, side by side", do_compare, NEEDS_REST, ON_RUNS,
     FROM_RECORDING},
    {"at", "STEP MOVE", "such a move, as recordings write it", do_at, ONLY_WISHES, ON_RUNS,
     FROM_RECORDING},
    {"break", "[WHEN|off]", "sigma < 0, fix NAME, backtrack; Tab lists all", do_break, NEEDS_REST,
     ON_RUNS, FROM_RECORDING},
    {"continue", "", "run to the next breakpoint", do_continue, ONLY_WISHES, ON_RUNS,
     FROM_RECORDING},
    {"reverse", "", "go back to the last breakpoint", do_reverse, NEEDS_REST, ON_RUNS,
     FROM_RECORDING},
    {"watch", "[N]", "as finish or step N, at the playing speed", do_watch, ONLY_WISHES, ON_RUNS,
     FROM_LESSON},

    {"save", "[formula|dimacs] FILE", "a recording, or the problem alone", do_save, NEEDS_REST,
     ASIDE, FROM_SCRIPT},
    {"export", "[panel] FILE", ".txt .svg screen, .csv, .dot, .cnf residual", do_export, NEEDS_REST,
     ASIDE, FROM_SCRIPT},
    {"check", "DIGEST", "say if a replay has gone differently", do_check, NEEDS_REST, ON_RUNS,
     FROM_RECORDING},

    {"scan", "SPEC -a ALG...", "many runs; also --runs, --seed, --by, --out", do_scan, NEEDS_REST,
     ON_PAGE, FROM_LESSON},
    {"theory", "CURVE [OPTIONS]", "frozen, spinodal or sigma", do_theory, NEEDS_REST, ON_PAGE,
     FROM_LESSON},
    {"summary", "[NAME]", "the scan's next chart, or this one", do_summary, ONLY_LOOKS, ON_PAGE,
     FROM_LESSON},
    {"pick", "", "open the scan's run at the cursor", do_pick, NEEDS_REST, ON_PAGE, FROM_LESSON},
    {"wait", "", "until the scan or the curve is complete", do_wait, ONLY_WISHES, ON_PAGE,
     FROM_LESSON},
    {"phases", "off|on", "the strip of published thresholds", do_phases, ONLY_LOOKS, ON_PAGE,
     FROM_RECORDING},
    {"alpha", "VALUE|up|down", "a random problem of another density", do_alpha, NEEDS_REST, ON_PAGE,
     FROM_LESSON},

    {"start", "", "the start screen", do_start, ONLY_LOOKS, ASIDE, FROM_SCRIPT},
    {"demo", "N", "one of its demos", do_demo, NEEDS_REST, ASIDE, FROM_SCRIPT},
    {"explore", "INSTANCE", "one of its instances, with BP", do_explore, NEEDS_REST, ASIDE,
     FROM_SCRIPT},
    {"recover", "", "the unsaved work that was last cut off", do_recover, NEEDS_REST, ASIDE,
     FROM_SCRIPT},
    {"lesson", "[N|FILE]", "open one; alone, leave it or come back", do_lesson, NEEDS_REST, ASIDE,
     FROM_SCRIPT},
    {"page", "N|next|previous", "turn a lesson's page", do_page, NEEDS_REST, ASIDE, FROM_SCRIPT},
    {"hint", "", "help with the page's task", do_hint, ONLY_LOOKS, ASIDE, FROM_SCRIPT},
    {"answer", "[N]", "choose one, or have the task done", do_answer, NEEDS_REST, ASIDE,
     FROM_SCRIPT},
    {"present", "off|on", "large, bare panels for a projector", do_present, ONLY_LOOKS, ASIDE,
     FROM_SCRIPT},
    {"draw", GLYPH_NAMES, "the characters that plots are drawn with", do_draw, ONLY_LOOKS, ASIDE,
     FROM_SCRIPT},
    {0},
};

const Command *command_named(Slice name, Error *error)
{
    const Command *found = NULL;
    Phrase matches = {0};
    uint32_t count = 0;

    for (const Command *command = commands; command->name; command++) {
        if (slice_is_any_case(name, command->name))
            return command;
        if (slices_equal(name, slice_clip(slice_of(command->name), name.length))) {
            found = found ? found : command;
            count++;
            phrase_join(&matches, " or ", command->name);
        }
    }
    if (count == 1)
        return found;
    Nearest nearest = nearest_to(name);
    for (const Command *command = commands; command->name; command++)
        nearest_offer(&nearest, slice_of(command->name));
    *error = count > 1 ? phrase("'%.*s' could be %s", QUOTED(name), matches.text)
                       : phrase("no command is called '%.*s'%s; ? lists them", QUOTED(name),
                                nearest_hint(&nearest, "").text);
    return NULL;
}

bool command_is_allowed(const Command *command, Sender sender, Error *error)
{
    return sender >= command->least_trusted ||
           FAIL(error, "a %s may not use '%s'", sender == FROM_LESSON ? "lesson" : "recording",
                command->name);
}

/* Is it the user's doing, while a recording or a page is still being played in? */
static bool would_intrude(const Lab *lab, const Call *call)
{
    const Script *const script = &lab->agenda.scripts[0];
    return call->sender == FROM_KEYBOARD && call->command->timing != ONLY_LOOKS &&
           lab->agenda.count > 0 && script->sender <= FROM_LESSON && call->command->target != ASIDE;
}

bool lab_obey(Lab *lab, Slice line, Sender sender, Error *error)
{
    line = slice_trim(line);
    take_prefix(&line, ":");
    Slice argument = line;
    const Slice name = take_word(&argument);
    if (name.length == 0)
        return true;
    const Call call = {lab, command_named(name, error), slice_trim(argument), sender, error};
    if (!call.command || !command_is_allowed(call.command, sender, error))
        return false;
    if (call.command->argument[0] == '\0' && call.argument.length > 0)
        return FAIL(error, "%s takes no argument", call.command->name);
    if (would_intrude(lab, &call))
        return FAIL(error, "still playing it in; Esc stops that");
    if (call.command->timing == NEEDS_REST && lab->is_in_step) {
        aim(lab, GOAL_NONE, 0);
        return agenda_push(&lab->agenda, "", 1, line, sender, error);
    }
    const bool needs_restart =
        call.command->timing == NEEDS_REST || lab->wanted.problem != lab->problem;
    if (lab->must_restart && needs_restart && !lab->is_in_step && !lab_restart(lab, error))
        return false;
    if (sender > FROM_LESSON && call.command->target != ASIDE)
        player_notice(lab);
    return call.command->run(call);
}

bool lab_command(Lab *lab, Slice line, Error *error)
{
    return lab_obey(lab, line, FROM_KEYBOARD, error);
}

bool lab_finish(Lab *lab, Error *error)
{
    lab->has_failed = false;
    lab_settle(lab);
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
        if (!lab_obey(lab, line, FROM_SCRIPT, &why) || !lab_finish(lab, &why))
            return FAIL(error, "%s:%zu: %s", name, number, why.text);
    }
    return true;
}
