/* Keys, and the commands they stand for. */
#ifndef LAB_STATE_KEYS_H
#define LAB_STATE_KEYS_H

#include "base/text.h"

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
    PRESS_DELETE,
    PRESS_TAB,
    PRESS_BACK_TAB,
    PRESS_ESCAPE,
    PRESS_CLEAR_LINE,
    PRESS_F5,
    NO_KEY /* for a panel that has none */
};

typedef struct {
    Key key; /* 0 ends the table */
    const char *command;
    const char *help; /* NULL when it shares the help of the row above */
    const char *hint; /* one word, for the bottom line */
} Binding;

/* The keys before FIRST_FURTHER_KEY are those that a new user needs, and fill the help's first page
 * at 80×24. */
extern const Binding bindings[];
enum { FIRST_FURTHER_KEY = 'W' };

/* NULL for a key that has none. */
const Binding *binding_of(Key key);
Phrase key_title(Key key);
bool key_named(Slice name, Key *key);

#endif
