/* The ":" line. */
#ifndef LAB_INPUT_PROMPT_H
#define LAB_INPUT_PROMPT_H

#include "lab/state/keys.h"
#include "lab/state/lab.h"

void prompt_press(Lab *lab, Key key);

/* completion.c */

/* The words that could finish what has been typed, separated by spaces. */
Phrase prompt_candidates(const Lab *lab);
/* The text that Tab adds: the candidates' common prefix, less what is typed already. */
Phrase prompt_completion(const Lab *lab);
/* How the command that is being typed is used; empty before there is one. */
Phrase prompt_usage(const Lab *lab);

#endif
