/* The one command language, behind keys, the prompt and scripts. */
#ifndef LAB_COMMANDS_H
#define LAB_COMMANDS_H

#include "lab/lab.h"

typedef struct Command Command;

/* A command being carried out. */
typedef struct {
    Lab *lab;
    const Command *command;
    Slice argument;
    Error *error;
} Call;

struct Command {
    const char *name;     /* NULL ends the table */
    const char *argument; /* as help shows it; "a|b" lists its choices */
    const char *help;
    bool (*run)(Call call);
};

extern const Command commands[];

bool lab_command(Lab *lab, Slice line, Error *error);
/* One command a line, each run to its end. "#" starts a comment. */
bool lab_script(Lab *lab, const char *name, Slice text, Error *error);

#endif
