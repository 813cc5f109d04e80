/* The demos: short scripts, with a caption that says what to watch and then what happened. */
#ifndef LAB_START_DEMOS_H
#define LAB_START_DEMOS_H

#include "lab/state/lab.h"

typedef struct {
    const char *title;
    const char *summary; /* a few words, for lists */
    const char *script;
    const char *watch; /* one line of 80 columns */
    /* Optional. From this progress on, where the script pauses, `halfway` is the caption. */
    double pause_at;
    const char *halfway;
    const char *outcome;
} Demo;

extern const Demo demos[];

uint32_t demo_count(void);
/* What to say of the demo that is on the screen; NULL if there is none. */
const char *demo_caption(const Lab *lab);

#endif
