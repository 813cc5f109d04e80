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
} Binding;

extern const Binding bindings[];

/* NULL for a key that has none. */
const Binding *binding_of(Key key);
/* The first key that runs this command, or opens the prompt for it; NO_KEY if none does. */
Key key_for(Slice line);
Phrase key_title(Key key);
bool key_named(Slice name, Key *key);

#endif
