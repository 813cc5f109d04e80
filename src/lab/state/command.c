#include "lab/state/command.h"

#include "base/nearest.h"

const Command *command_named(const Command *commands, Slice name, Error *error)
{
    const Command *found = NULL;
    Phrase matches = {0};
    uint32_t count = 0;

    for (const Command *command = commands; command->name; command++) {
        if (slice_is_any_case(name, command->name))
            return command;
        if (slices_equal(name, slice_clip(slice_of(command->name), name.length)) &&
            !(command->yields && count > 0)) {
            found = command;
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
                       : phrase("no command is called '%.*s'%s; the key : lists them", QUOTED(name),
                                nearest_hint(&nearest, "").text);
    return NULL;
}

bool command_is_allowed(const Command *command, Sender sender, Error *error)
{
    return sender >= command->least_trusted ||
           FAIL(error, "a %s may not use '%s'", sender == FROM_LESSON ? "lesson" : "recording",
                command->name);
}
