/* ncurses, with its functions for wide characters. */
#ifndef TUI_WIDE_CURSES_H
#define TUI_WIDE_CURSES_H

/* These ask for the wide-character functions: of ncurses 6, and of the older one in macOS. */
#define NCURSES_WIDECHAR 1
#ifdef __APPLE__
#define _XOPEN_SOURCE_EXTENDED 1
#endif
#include <curses.h>

#ifdef BUTTON5_PRESSED
#define WHEEL_DOWN BUTTON5_PRESSED
#else
#define WHEEL_DOWN 0 /* older curses knows only four buttons */
#endif

#endif
