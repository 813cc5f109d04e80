/* What the subcommands that open the screen share. */
#ifndef CLI_VIEW_H
#define CLI_VIEW_H

#include "cli/arguments.h"
#include "lab/commands/commands.h"

/* Creates a lab with a tiny placeholder formula. Free the lab even after a failure. */
bool view_empty_lab(Lab *lab, const Arguments *arguments, Error *error);
/* Runs any script, and then opens the terminal or prints the screen. */
bool view_show(Lab *lab, const Arguments *arguments, Error *error);

static inline bool wants_screen(const Arguments *arguments)
{
    return arguments->live || arguments->columns > 0 || arguments->script;
}

#endif
