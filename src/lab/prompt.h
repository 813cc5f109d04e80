/* The ":" line. */
#ifndef LAB_PROMPT_H
#define LAB_PROMPT_H

#include "lab/keys.h"

/* After a command's name it adds what the cursor is on, where that is likely to be wanted. */
bool prompt_open(Lab *lab, Slice start, Error *error);
void prompt_press(Lab *lab, Key key);

/* completion.c */

/* The words that could finish what has been typed, separated by spaces. */
Phrase prompt_candidates(const Lab *lab);
/* What all of them agree on. */
Phrase prompt_completion(const Lab *lab);
/* How the command that is being typed is used; empty before there is one. */
Phrase prompt_usage(const Lab *lab);

#endif
