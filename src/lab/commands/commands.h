/* The one command language, behind keys, the prompt, scripts, recordings and lessons. */
#ifndef LAB_COMMANDS_COMMANDS_H
#define LAB_COMMANDS_COMMANDS_H

#include "lab/state/command.h"

extern const Command commands[];

/* The command that the key runs, or opens the prompt for; NULL if the key has none. */
const Command *command_of_key(Key key);

bool lab_execute(Lab *lab, Slice line, Sender sender, Error *error);
/* Runs "NAME ARGUMENT" as if from a script. The argument may have any length. */
bool lab_execute_with(Lab *lab, const char *name, const char *argument, Error *error);
/* Runs the line as if it had been typed at the prompt. */
bool lab_command(Lab *lab, Slice line, Error *error);
/* The same, and an error becomes the lab's message. */
void lab_try(Lab *lab, const char *command);

#endif
