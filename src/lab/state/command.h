/* What a command is. lab/commands/command_table.c lists them. */
#ifndef LAB_STATE_COMMAND_H
#define LAB_STATE_COMMAND_H

#include "lab/state/lab.h"

typedef struct Command Command;

/* A command being carried out. */
typedef struct {
    Lab *lab;
    const Command *commands, *command; /* the table, and this one's row */
    Slice argument;
    Sender sender;
    OldRules old;
    Error *error;
    Phrase *instead; /* another command to run in its place */
} Call;

/* When a command may run. A key can be pressed in the middle of a long step. */
typedef enum {
    DISPLAY_ONLY, /* at any moment: it changes only what is shown */
    SETS_GOAL,    /* at any moment: it sets a goal or asks for a restart, which lab_work sees to */
    BETWEEN_STEPS /* only once the present step and any restart are done */
} Timing;

/* What a command changes. */
typedef enum {
    ON_RUNS, /* the runs or their problem; its key does nothing while a chart hides them */
    ON_PAGE, /* anything else that a lesson's page may have set up */
    ASIDE    /* nothing that a lesson depends on */
} Target;

/* What the argument is, so that the palette can suggest some. */
typedef enum {
    OPERAND_WORD, /* nothing, a number, or one of the phrases in lab/suggest/usages.c */
    OPERAND_TEXT, /* a formula or an answer, for which nothing is suggested */
    OPERAND_ALGORITHM,
    OPERAND_OPTION,
    OPERAND_RUN,
    OPERAND_PANEL,
    OPERAND_VARIABLE,
    OPERAND_ASSIGNMENT,
    OPERAND_BREAKPOINT,
    OPERAND_PROBLEM,
    OPERAND_INSTANCE,
    OPERAND_DEMO,
    OPERAND_LESSON,
    OPERAND_SAVE,
    OPERAND_EXPORT,
    OPERAND_TOPIC /* words to search for */
} Operand;

struct Command {
    const char *name;     /* NULL ends the table */
    const char *argument; /* as the prompt shows it; "a|b" lists its choices */
    const char *help;
    const char *synonyms; /* other words that find it */
    bool (*run)(Call call);
    Timing timing;
    Target target;
    Sender least_trusted; /* the least trusted sender that may give the command */
    Prerequisite prerequisite;
    Operand operand;
    /* Its name starts like that of an older command, which keeps the abbreviations that they share:
     * "mo" is `move`, and not `mouse`. */
    bool yields;
};

/* Finds a command by its name, or by a prefix that only one name has. */
const Command *command_named(const Command *commands, Slice name, Error *error);
bool command_is_allowed(const Command *command, Sender sender, Error *error);

#endif
