/* The real program on a pseudo-terminal, whose other end answers as a terminal with pictures would.
 */
#ifndef TESTS_MOCK_TERMINAL_H
#define TESTS_MOCK_TERMINAL_H

#include <sys/types.h>

#include "base/vector.h"

/* What it replies to the program's questions. Each has one receipt. */
#define ANSWERS_COMMON "\033[6;18;9t\033]10;rgb:ffff/ffff/ffff\033\\\033]11;rgb:0/0/0\a\033[0n"
#define ANSWERS_PLAIN ANSWERS_COMMON "\033[?62;22c"
#define ANSWERS_SIXEL "\033[?1;0;256S" ANSWERS_COMMON "\033[?62;4;22c"
#define ANSWERS_KITTY "\033_Gi=1;OK\033\\" ANSWERS_PLAIN

typedef struct {
    int columns, rows;
    const char *answers; /* NULL for a terminal that says nothing */
    const char *type;    /* xterm-256color if NULL */
    bool holds_receipts; /* as at the far end of a slow line */

    int descriptor;
    pid_t child;
    Bytes seen;     /* all output since the last mock_send */
    size_t scanned; /* for questions */
    int frames;     /* with pictures; each asks for a receipt */
    int receipts_held;
} MockTerminal;

/* Runs $CAVITY with these arguments, which end with NULL. Ends the calling program on an error. */
void mock_open(MockTerminal *mock, const char *const *arguments);
void mock_close(MockTerminal *mock);
void mock_resize(MockTerminal *mock, int columns, int rows);

/* Forgets the output so far, and types the keys. */
void mock_send(MockTerminal *mock, const char *keys);
/* Reads for this long. */
void mock_watch(MockTerminal *mock, double seconds);
/* Reads until the text has come. False if the program ends first, or after a minute. */
bool mock_await(MockTerminal *mock, const char *text);
/* Types the keys, and returns the seconds until the text comes. It must. */
double mock_press(MockTerminal *mock, const char *keys, const char *text);
int mock_count(const MockTerminal *mock, const char *text);
/* Sends the receipts that were held back, and holds no more. */
void mock_catch_up(MockTerminal *mock);

#endif
