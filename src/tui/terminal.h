/* The only code that touches ncurses: keys in, and a finished canvas out. */
#ifndef TUI_TERMINAL_H
#define TUI_TERMINAL_H

#include "base/error.h"
#include "lab/keys.h"
#include "view/canvas.h"

typedef enum { INPUT_NONE, INPUT_KEY, INPUT_REDRAW, INPUT_CLOSED } InputKind;

typedef struct {
    InputKind kind;
    Key key;
} Input;

enum { WAIT_FOREVER = -1 };

/* Changes nothing, so it can come before a long script. */
bool terminal_is_there(Error *error);
bool terminal_open(Error *error);
/* If a signal ended the session, it is raised again here. */
void terminal_close(void);

void terminal_size(int *width, int *height);
void terminal_show(Canvas canvas);
Input terminal_read(int wait_milliseconds);

#endif
