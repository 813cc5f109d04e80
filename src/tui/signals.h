/* Turns Ctrl-C, SIGTERM and a hang-up into a request to stop, and leaves the terminal usable
 * however the program ends. ncurses itself sees to Ctrl-Z and resizing. */
#ifndef TUI_SIGNALS_H
#define TUI_SIGNALS_H

#include "base/common.h"

/* For work without the screen. Asking again a second later ends the program at once. */
void signals_catch_stop(void);
bool signals_want_stop(void);

/* Before ncurses changes the terminal's modes. */
void signals_save_terminal(int descriptor);
/* For the screen. `leaving` are the control strings that undo it; some may be NULL. */
void signals_catch_all(const char *const *leaving, size_t count);
/* From here to signals_release, no request to stop can end the program. */
void signals_hold(void);
/* Restores the default handling, and dies of the signal that asked to stop, if one did. */
void signals_release(void);

#endif
