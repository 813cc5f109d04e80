/* Turns Ctrl-C, SIGTERM and a hang-up into a request to stop, and leaves the terminal usable
 * however the program ends. ncurses itself sees to resizing. */
#ifndef TUI_SIGNALS_H
#define TUI_SIGNALS_H

#include "base/common.h"

/* For work without the screen. A second Ctrl-C or SIGTERM, over a second after the first, ends the
 * program at once. */
void signals_catch_stop(void);
bool signals_want_stop(void);

/* Saves the terminal's modes. Call this before ncurses changes them. */
void signals_save_terminal(int descriptor);
/* For work with the screen. `leaving` are the control strings that restore the terminal after a
 * crash; some may be NULL. */
void signals_catch_all(const char *const *leaving, size_t count);
/* One more such string, which is written first. It must be a literal. */
void signals_wipe_on_crash(const char *text);

/* Turns Ctrl-Z into a request, so that no picture is cut off half-way. Call this before ncurses
 * starts, which then leaves Ctrl-Z alone. */
void signals_catch_pause(void);
bool signals_want_pause(void);
/* Stops the program, and returns when it has been continued. */
void signals_pause(void);

/* From here to signals_release, no request to stop can end the program. */
void signals_hold(void);
/* Restores the default handlers. If a signal has asked to stop, raises it again, which ends the
 * program. */
void signals_release(void);

#endif
