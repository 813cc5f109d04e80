/* Keys and clicks, read through ncurses. A terminal's replies come the same way, and are taken out.
 */
#ifndef TUI_KEYBOARD_H
#define TUI_KEYBOARD_H

#include "lab/state/keys.h"
#include "view/graphics/abilities.h"

typedef enum {
    INPUT_NONE,
    INPUT_KEY,
    INPUT_CLICK,
    INPUT_DRAG,
    INPUT_WHEEL,
    INPUT_REDRAW,
    INPUT_RESET, /* a resize or Ctrl-L, after which the screen may hold anything */
    INPUT_CLOSED
} InputKind;

typedef struct {
    InputKind kind;
    Key key;
    int x, y; /* of a click or a drag; for the wheel, y is −1 or 1 */
} Input;

enum { WAIT_FOREVER = -1 };

void keyboard_open(int descriptor);
/* From now on, replies are noted there and are not taken for keys. One is due just now. */
void keyboard_expect_reply(Abilities *abilities);
/* May return INPUT_NONE before the time is up, as after a reply or a signal. */
Input keyboard_read(int wait_milliseconds);
/* Waits a while for replies. Keys that are typed meanwhile are kept for keyboard_read. False if the
 * terminal has gone. */
bool keyboard_listen(int wait_milliseconds);

#endif
