#include "lab/commands/commands.h"

#include <stdlib.h>
#include <string.h>

#include "lab/commands/actions.h"
#include "lab/lesson/player.h"

const Command commands[] = {
    {"step", "[N]", "one sweep, move or whitening round, or N of them", do_step, SETS_GOAL, ON_RUNS,
     FROM_RECORDING},
    {"back", "[N]", "undo a step, or N", do_back, SETS_GOAL, ON_RUNS, FROM_RECORDING},
    {"move", "[N]", "sweep on until the next move has been made", do_move, SETS_GOAL, ON_RUNS,
     FROM_RECORDING},
    {"previous", "", "back to the move before", do_previous, SETS_GOAL, ON_RUNS, FROM_RECORDING},
    {"goto", "N|P%", "go to any step, or to 40% fixed", do_goto, SETS_GOAL, ON_RUNS,
     FROM_RECORDING},
    {"finish", "", "run to the end", do_finish, SETS_GOAL, ON_RUNS, FROM_RECORDING},
    {"differ", "", "go to where the two runs first differ", do_differ, SETS_GOAL, ON_RUNS,
     FROM_RECORDING},
    {"play", "[toggle]", "keep stepping", do_play, SETS_GOAL, ON_RUNS, FROM_RECORDING},
    {"pause", "", "stop playing, or stop a long job", do_pause, DISPLAY_ONLY, ASIDE,
     FROM_RECORDING},
    {"speed", "N|faster|slower|full", "steps a second while playing", do_speed, DISPLAY_ONLY,
     ON_PAGE, FROM_RECORDING},
    {"seed", "[N]", "start again with the next seed, or this one", do_seed, SETS_GOAL, ON_RUNS,
     FROM_RECORDING},
    {"algorithm", "ALG", "replace the run in focus: bsp:r=0.5", do_algorithm, SETS_GOAL, ON_RUNS,
     FROM_RECORDING},
    {"vs", "ALG|off", "add, replace or drop the second run", do_vs, SETS_GOAL, ON_RUNS,
     FROM_RECORDING},
    {"set", "OPTION=VALUE", "change an option of each run that takes it", do_set, SETS_GOAL,
     ON_RUNS, FROM_RECORDING},
    {"open", "PROBLEM", "a file, instance, spec, or -e and a formula", do_open, BETWEEN_STEPS,
     ON_PAGE, FROM_LESSON},
    {"level", CHOICES(SYNC_MODES), "how two runs are kept side by side", do_level, SETS_GOAL,
     ON_RUNS, FROM_RECORDING},
    {"swap", "", "put the other run in focus", do_swap, DISPLAY_ONLY, ON_PAGE, FROM_RECORDING},
    {"select", "NAME", "find a variable by its name, or a part of it", do_select, DISPLAY_ONLY,
     ON_PAGE, FROM_RECORDING},
    {"follow", "off|on", "select whichever variable moves", do_follow, DISPLAY_ONLY, ON_PAGE,
     FROM_RECORDING},
    {"walk", CHOICES(DIRECTIONS), "move the cursor in the graph", do_walk, DISPLAY_ONLY, ON_PAGE,
     FROM_RECORDING},
    {"panel", "PANEL|next|previous", "pick a panel, by number or name", do_panel, DISPLAY_ONLY,
     ON_PAGE, FROM_RECORDING},
    {"zoom", "[PANEL|off]", "fill the screen with one panel", do_zoom, DISPLAY_ONLY, ON_PAGE,
     FROM_RECORDING},
    {"axis", CHOICES(AXIS_MODES), "what panel 1 is plotted against", do_axis, DISPLAY_ONLY, ON_PAGE,
     FROM_RECORDING},
    {"histogram", CHOICES(BIAS_MODES), "what panel 2 shows", do_histogram, DISPLAY_ONLY, ON_PAGE,
     FROM_RECORDING},
    {"help", "[PAGE]", "keys, commands, algorithms and symbols", do_help, DISPLAY_ONLY, ASIDE,
     FROM_LESSON},
    {"prompt", "[TEXT]", "open the command line", do_prompt, DISPLAY_ONLY, ASIDE, FROM_SCRIPT},
    {"press", "KEY", "act as if a key were pressed: space, left, n", do_press, DISPLAY_ONLY, ASIDE,
     FROM_SCRIPT},
    {"quit", "", "leave", do_quit, DISPLAY_ONLY, ASIDE, FROM_SCRIPT},

    {"message", "[N|back]", "pass a single message of the sweep, or N", do_message, BETWEEN_STEPS,
     ON_RUNS, FROM_RECORDING},
    {"why", "[sigma|NAME|c2 NAME]", "work out a number; NAME c2 is the other way", do_why,
     DISPLAY_ONLY, ON_PAGE, FROM_RECORDING},
    {"cursor", CHOICES(DIRECTIONS), "move it in the picked panel", do_cursor, DISPLAY_ONLY, ON_PAGE,
     FROM_LESSON},
    {"sort", CHOICES(SORT_MODES), "order the table of variables", do_sort, DISPLAY_ONLY, ON_PAGE,
     FROM_RECORDING},
    {"covers", "off|on", "hold SP against covers, not clusters", do_covers, DISPLAY_ONLY, ON_PAGE,
     FROM_RECORDING},
    {"list", CHOICES(LIST_MODES), "write them out, a column each", do_list, DISPLAY_ONLY, ON_PAGE,
     FROM_LESSON},
    {"show", "PANEL...|none|auto", "only these panels", do_show, DISPLAY_ONLY, ON_PAGE,
     FROM_RECORDING},
    {"glossary", "", "what the symbols on these panels mean", do_glossary, DISPLAY_ONLY, ASIDE,
     FROM_LESSON},

    {"formula", "TEXT", "a new one: (a | ~b) & c, or 1 -2 / 3", do_formula, BETWEEN_STEPS, ON_PAGE,
     FROM_LESSON},
    {"add", "CLAUSE", "add a clause, a line, or an edge to a graph", do_add, BETWEEN_STEPS, ON_RUNS,
     FROM_LESSON},
    {"change", "[line] N TEXT", "replace clause N, or line N", do_change, BETWEEN_STEPS, ON_RUNS,
     FROM_LESSON},
    {"delete", "[[line] N]", "what the cursor is on, or this clause or line", do_delete,
     BETWEEN_STEPS, ON_RUNS, FROM_LESSON},
    {"flip", "[N NAME]", "negate the literal at the cursor, or this", do_flip, BETWEEN_STEPS,
     ON_RUNS, FROM_LESSON},
    {"edit", "", "open the text in $VISUAL or $EDITOR", do_edit, BETWEEN_STEPS, ON_RUNS,
     FROM_SCRIPT},
    {"factors", CHOICES(FACTOR_MODES), "a factor for each clause, or each typed line", do_factors,
     BETWEEN_STEPS, ON_RUNS, FROM_LESSON},
    {"undo", "", "take back an edit, a move by hand, a restart", do_undo, BETWEEN_STEPS, ON_RUNS,
     FROM_SCRIPT},
    {"redo", "", "and make it again", do_redo, BETWEEN_STEPS, ON_RUNS, FROM_SCRIPT},

    {"fix", "NAME VALUE", "fix a variable by hand, at this step", do_fix, BETWEEN_STEPS, ON_RUNS,
     FROM_RECORDING},
    {"release", "[NAME]", "free it again, with all it implied", do_release, BETWEEN_STEPS, ON_RUNS,
     FROM_RECORDING},
    {"fork", "ALG", "let a second run go on from here with ALG", do_fork, BETWEEN_STEPS, ON_RUNS,
     FROM_RECORDING},
    {"compare", "", "the run without your moves, side by side", do_compare, BETWEEN_STEPS, ON_RUNS,
     FROM_RECORDING},
    {"at", "STEP MOVE", "such a move, as recordings write it", do_at, SETS_GOAL, ON_RUNS,
     FROM_RECORDING},
    {"break", "[WHEN|off]", "sigma < 0, fix NAME, backtrack; Tab lists all", do_break,
     BETWEEN_STEPS, ON_RUNS, FROM_RECORDING},
    {"continue", "", "run to the next breakpoint", do_continue, SETS_GOAL, ON_RUNS, FROM_RECORDING},
    {"reverse", "", "go back to the last breakpoint", do_reverse, BETWEEN_STEPS, ON_RUNS,
     FROM_RECORDING},
    {"regret", "", "run to the next real regret, or flip", do_regret, SETS_GOAL, ON_RUNS,
     FROM_RECORDING},
    {"watch", "[N|P%]", "as finish, step or goto, at the playing speed", do_watch, SETS_GOAL,
     ON_RUNS, FROM_LESSON},

    {"save", "[formula|dimacs] FILE", "a recording, or the problem alone", do_save, BETWEEN_STEPS,
     ASIDE, FROM_SCRIPT},
    {"export", "[panel] FILE", ".svg .txt screen, .html .cast run, .csv .dot .cnf", do_export,
     BETWEEN_STEPS, ASIDE, FROM_SCRIPT},
    {"check", "DIGEST", "say if a replay has gone differently", do_check, BETWEEN_STEPS, ON_RUNS,
     FROM_RECORDING},

    {"scan", "SPEC -a ALG...", "many runs; also --runs, --seed, --by, --out", do_scan,
     BETWEEN_STEPS, ON_PAGE, FROM_LESSON},
    {"theory", "CURVE [OPTIONS]", "frozen, spinodal or sigma", do_theory, BETWEEN_STEPS, ON_PAGE,
     FROM_LESSON},
    {"summary", "[NAME]", "the scan's next chart, or this one", do_summary, DISPLAY_ONLY, ON_PAGE,
     FROM_LESSON},
    {"pick", "", "open the scan's run at the cursor", do_pick, BETWEEN_STEPS, ON_PAGE, FROM_LESSON},
    {"wait", "", "until the scan or the curve is complete", do_wait, SETS_GOAL, ON_PAGE,
     FROM_LESSON},
    {"phases", "off|on", "the strip of published thresholds", do_phases, DISPLAY_ONLY, ON_PAGE,
     FROM_RECORDING},
    {"alpha", "VALUE|up|down", "a random problem of another density", do_alpha, BETWEEN_STEPS,
     ON_PAGE, FROM_LESSON},

    {"start", "", "the start screen", do_start, DISPLAY_ONLY, ASIDE, FROM_SCRIPT},
    {"demo", "N", "one of its demos", do_demo, BETWEEN_STEPS, ASIDE, FROM_SCRIPT},
    {"explore", "INSTANCE", "one of its instances, with BP", do_explore, BETWEEN_STEPS, ASIDE,
     FROM_SCRIPT},
    {"recover", "", "the unsaved work that was last cut off", do_recover, BETWEEN_STEPS, ASIDE,
     FROM_SCRIPT},
    {"lesson", "[N|FILE]", "open one; alone, leave it or come back", do_lesson, BETWEEN_STEPS,
     ASIDE, FROM_SCRIPT},
    {"page", "N|next|previous", "turn a lesson's page", do_page, BETWEEN_STEPS, ASIDE, FROM_SCRIPT},
    {"hint", "", "help with the page's task", do_hint, DISPLAY_ONLY, ASIDE, FROM_SCRIPT},
    {"answer", "[N]", "give a choice or a number; alone, be shown it", do_answer, BETWEEN_STEPS,
     ASIDE, FROM_SCRIPT},
    {"present", "off|on", "large, bare panels for a projector", do_present, DISPLAY_ONLY, ASIDE,
     FROM_SCRIPT},
    {"draw", CHOICES(GLYPH_SETS), "the characters or pictures for plots", do_draw, DISPLAY_ONLY,
     ASIDE, FROM_SCRIPT},
    {0},
};

/* Would the user's command disturb a recording or a lesson's page that is still being replayed? */
static bool would_intrude(const Lab *lab, const Call *call)
{
    const Script *const script = &lab->queue.scripts[0];
    return is_user(call->sender) && call->command->timing != DISPLAY_ONLY && lab->queue.count > 0 &&
           !is_user(script->sender) && call->command->target != ASIDE;
}

bool lab_execute(Lab *lab, Slice line, Sender sender, Error *error)
{
    line = slice_trim(line);
    take_prefix(&line, ":");
    Slice argument = line;
    const Slice name = take_word(&argument);
    if (name.length == 0)
        return true;
    Phrase instead = {0};
    const Call call = {lab,
                       commands,
                       command_named(commands, name, error),
                       slice_trim(argument),
                       sender,
                       old_rules_for(sender, lab->player.lesson.version),
                       error,
                       &instead};
    if (!call.command || !command_is_allowed(call.command, sender, error))
        return false;
    if (call.command->argument[0] == '\0' && call.argument.length > 0)
        return FAIL(error, "%s takes no argument", call.command->name);
    if (can_be_asked(sender) && !fits_in_phrase(line, "the command", error))
        return false;
    if (would_intrude(lab, &call))
        return FAIL(error, "still replaying; Esc stops that");
    if (call.command->timing == BETWEEN_STEPS && lab->is_in_step) {
        lab_set_goal(lab, GOAL_NONE, 0);
        return queue_push(&lab->queue, "", 1, line, sender, error);
    }
    const bool needs_restart =
        call.command->timing == BETWEEN_STEPS || lab->wanted.problem != lab->problem;
    if (lab->must_restart && needs_restart && !lab->is_in_step && !lab_restart(lab, error))
        return false;
    if (is_user(sender) && call.command->target != ASIDE)
        player_note_command(lab);
    return call.command->run(call) && lab_execute(lab, slice_of(instead.text), sender, error);
}

bool lab_execute_with(Lab *lab, const char *name, const char *argument, Error *error)
{
    Bytes line = {0};
    const bool done = ((bytes_add_string(&line, name) && bytes_add_string(&line, " ") &&
                        bytes_add_string(&line, argument)) ||
                       out_of_memory(error)) &&
                      lab_execute(lab, bytes_text(&line), FROM_SCRIPT, error);
    free(line.items);
    return done;
}

bool lab_command(Lab *lab, Slice line, Error *error)
{
    return lab_execute(lab, line, FROM_KEYBOARD, error);
}

void lab_try(Lab *lab, const char *command)
{
    Error error = {0};
    if (!lab_command(lab, slice_of(command), &error))
        lab_show_error(lab, error);
}
