/* Keys, and the commands they stand for. */
#ifndef LAB_KEYS_H
#define LAB_KEYS_H

#include "lab/lab.h"

/* A character, or one of the keys below, which lie beyond Unicode. */
typedef Rune Key;

enum {
    PRESS_LEFT = 0x110000,
    PRESS_RIGHT,
    PRESS_UP,
    PRESS_DOWN,
    PRESS_HOME,
    PRESS_END,
    PRESS_PAGE_UP,
    PRESS_PAGE_DOWN,
    PRESS_ENTER,
    PRESS_BACKSPACE,
    PRESS_TAB,
    PRESS_BACK_TAB,
    PRESS_ESCAPE,
    PRESS_CLEAR_LINE
};

enum { LAST_HINT_RANK = 4 };

typedef struct {
    Key key; /* 0 ends the table */
    const char *command;
    const char *help; /* NULL when the row above speaks for this one too */
    const char *hint; /* for the bottom line, or NULL */
    int rank;         /* the higher, the wider the screen must be for the hint */
    bool needs_two_runs;
} Binding;

extern const Binding bindings[];

Phrase key_title(Key key);
bool key_named(Slice name, Key *key);

/* Goes to the help screen or the prompt when one is open. An error becomes the lab's message. */
void lab_press(Lab *lab, Key key);

#endif
