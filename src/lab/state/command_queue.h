/* Commands that are waiting to be run, and who sent them. */
#ifndef LAB_STATE_COMMAND_QUEUE_H
#define LAB_STATE_COMMAND_QUEUE_H

#include "base/error.h"
#include "base/vector.h"
#include "lab/state/sender.h"

typedef struct {
    Bytes text;
    size_t position;
    Phrase name; /* for messages; empty for a command that was typed */
    size_t line; /* of the command last taken */
    Sender sender;
    uint32_t demo; /* the number of the demo that it sets up, or 0 */
} Script;

enum { MOST_SCRIPTS = 8 };

/* A stack: a command may push a script of its own, as `open` does for a recording, and that script
 * runs first. */
typedef struct {
    Script scripts[MOST_SCRIPTS];
    uint32_t count;
} CommandQueue;

bool queue_push(CommandQueue *queue, const char *name, size_t first_line, Slice text, Sender sender,
                Error *error);
/* The next command and its script, or NULL when none is left. Both last until the next call. */
const Script *queue_take(CommandQueue *queue, Slice *command);
/* Drops the waiting commands. The text of the running command stays valid. */
void queue_clear(CommandQueue *queue);
void queue_free(CommandQueue *queue);

/* "#" starts a comment at the start of a line, or as a word by itself. */
Slice without_comment(Slice line);

#endif
