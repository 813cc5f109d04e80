/* The only code that touches ncurses: keys in, and a finished canvas out. */
#ifndef TUI_TERMINAL_H
#define TUI_TERMINAL_H

#include "base/error.h"
#include "lab/state/display.h"
#include "lab/state/keys.h"
#include "view/draw/canvas.h"

typedef enum {
    INPUT_NONE,
    INPUT_KEY,
    INPUT_CLICK,
    INPUT_WHEEL,
    INPUT_REDRAW,
    INPUT_CLOSED
} InputKind;

typedef struct {
    InputKind kind;
    Key key;
    int x, y; /* of a click; for the wheel, y is −1 or 1 */
} Input;

enum { WAIT_FOREVER = -1 };

/* Checks for a terminal without opening it, so that a long script need not run in vain. */
bool terminal_is_there(Error *error);
/* The glyphs that the locale and TERM suggest. */
Glyphs terminal_glyphs(void);
bool terminal_open(bool wants_mouse, Error *error);
void terminal_close(void);
/* With true, hands the terminal to another program. With false, takes it back and redraws. */
void terminal_lend(bool is_lent);

void terminal_size(int *width, int *height);
void terminal_show(Canvas canvas);
Input terminal_read(int wait_milliseconds);

#endif
