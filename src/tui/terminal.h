/* The terminal, through ncurses: keys in, and a finished canvas out. */
#ifndef TUI_TERMINAL_H
#define TUI_TERMINAL_H

#include "base/error.h"
#include "lab/state/display.h"
#include "tui/keyboard.h"
#include "view/draw/sketch.h"

/* Checks for a terminal without opening it, so that a long script need not run in vain. */
bool terminal_is_there(Error *error);
/* The glyphs that the locale and TERM suggest. */
Glyphs terminal_glyphs(void);
/* Asks whether the terminal can show pictures, unless the display rules them out. */
bool terminal_open(const Display *display, Error *error);
void terminal_close(void);
/* With true, hands the terminal to another program. With false, takes it back and redraws. */
void terminal_lend(bool is_lent);

void terminal_size(int *width, int *height);
/* The sketch's plots are shown as pictures, in place of the cells that they cover. False if the
 * pictures could not be painted. */
bool terminal_show(Canvas canvas, const Sketch *sketch, const Display *display);
Input terminal_read(int wait_milliseconds);

#endif
