/* The ":" line, and the keys of the palette above it. */
#ifndef LAB_INPUT_PROMPT_H
#define LAB_INPUT_PROMPT_H

#include "lab/state/keys.h"
#include "lab/state/lab.h"

void prompt_press(Lab *lab, Key key);

/* Moves the palette's mark down or up by so many rows. False if it has no rows. */
bool prompt_move(Lab *lab, bool is_down, size_t rows);
/* A sentence on what to type next, for when no row of the palette is marked. */
Phrase prompt_usage(const Lab *lab);

#endif
