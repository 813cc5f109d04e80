/* The one command language, behind keys, the prompt, scripts, recordings and lessons. */
#ifndef LAB_COMMANDS_H
#define LAB_COMMANDS_H

#include "formats/load.h"
#include "lab/lab.h"

typedef struct Command Command;

/* A command being carried out. */
typedef struct {
    Lab *lab;
    const Command *command;
    Slice argument;
    Sender sender;
    Error *error;
} Call;

typedef enum {
    ONLY_LOOKS,  /* it changes nothing but the display, and can come at any moment */
    ONLY_WISHES, /* so can this, since lab_work does the rest */
    NEEDS_REST   /* it waits for the step in hand, and for any restart */
} Timing;

typedef enum {
    ON_RUNS, /* or on their problem; so its key does nothing while a chart hides them */
    ON_PAGE, /* on anything else that a lesson's page has set up */
    ASIDE
} Target;

struct Command {
    const char *name;     /* NULL ends the table */
    const char *argument; /* as help shows it; "a|b" lists its choices */
    const char *help;
    bool (*run)(Call call);
    Timing timing;
    Target target;
    Sender least_trusted; /* that may give it */
};

extern const Command commands[];

/* By its name, or by a start that no other name has. */
const Command *command_named(Slice name, Error *error);
bool command_is_allowed(const Command *command, Sender sender, Error *error);

bool lab_obey(Lab *lab, Slice line, Sender sender, Error *error);
/* As if typed. */
bool lab_command(Lab *lab, Slice line, Error *error);
/* One command a line, each run to its end. "#" starts a comment. */
bool lab_script(Lab *lab, const char *name, Slice text, Error *error);
/* After opening `where`: passes on its warning, and plays in its commands if it is a recording. */
bool lab_take_up_file(Lab *lab, const char *where, const Notes *notes, Slice script, Error *error);
void lab_show_chart(Lab *lab);
/* Settles the lab, and says whether all that was waiting went well. */
bool lab_finish(Lab *lab, Error *error);

#endif
