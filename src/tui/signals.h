/* Leaves the terminal usable however the program ends.
 * ncurses itself sees to Ctrl-Z and resizing. */
#ifndef TUI_SIGNALS_H
#define TUI_SIGNALS_H

#include "base/common.h"

/* Before ncurses changes the terminal's modes. */
void signals_save_terminal(int descriptor);
/* `leaving` are the control strings that undo the screen; some may be NULL. */
void signals_catch(const char *const *leaving, size_t count);
bool signals_want_exit(void);
/* Restores the default handling, and dies of the signal that asked for the exit, if one did. */
void signals_release(void);

#endif
