#include "lab/commands/commands.h"

#include <stdlib.h>
#include <string.h>

#include "lab/lesson/player.h"

const Command *command_of_key(Key key)
{
    const Binding *const binding = binding_of(key);
    if (!binding)
        return NULL;
    Slice line = slice_of(binding->command);
    take_prefix(&line, "prompt ");
    return command_named(commands, first_word(line), &(Error){0});
}

/* Would the user's command disturb a recording or a lesson's page that is still being replayed? */
static bool would_intrude(const Lab *lab, const Call *call)
{
    const Script *const script = &lab->queue.scripts[0];
    return is_user(call->sender) && call->command->timing != DISPLAY_ONLY && lab->queue.count > 0 &&
           !is_user(script->sender) && call->command->target != ASIDE;
}

/* A command that fails does not take the student out of the lesson. */
static bool carry_out(Call call)
{
    Lab *const lab = call.lab;
    const bool is_students = is_user(call.sender) && call.command->target != ASIDE;
    const bool leaves_lesson = is_students && player_must_make_way(&lab->player);
    if (is_students)
        player_note_command(lab);
    const bool done = call.command->run(call);
    if (!done && leaves_lesson)
        player_come_back(lab, &(Error){0});
    return done;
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
    return carry_out(call) && lab_execute(lab, slice_of(instead.text), sender, error);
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
