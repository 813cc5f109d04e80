/* The mouse. The screen says what lies under a click (view/screen/pointer.h), and this acts on it.
 */
#ifndef LAB_INPUT_CLICK_H
#define LAB_INPUT_CLICK_H

#include "lab/state/lab.h"

typedef enum {
    CLICK_NOTHING,
    CLICK_KEY,  /* a key that the screen names, or a lesson's answer */
    CLICK_HELP, /* a row of the help */
    CLICK_PANEL,
    CLICK_VARIABLE,
    CLICK_TIMELINE,
    CLICK_SUGGESTION,
    CLICK_SECTION, /* of the start screen */
    CLICK_ENTRY
} ClickKind;

typedef struct {
    ClickKind kind;
    union {
        Key key;
        const char *command; /* a constant */
        PanelId panel;
        Variable variable;
        double share; /* of the way from the first step to the furthest seen */
        size_t row;
        MenuPlace place;
    };
} Click;

void lab_click(Lab *lab, Click click);
/* The wheel moves in a list if one is open, and otherwise through the steps of the run. */
void lab_scroll(Lab *lab, bool is_down);

#endif
