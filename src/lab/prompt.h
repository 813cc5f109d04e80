/* The ":" line: editing, and completion from the tables. */
#ifndef LAB_PROMPT_H
#define LAB_PROMPT_H

#include "lab/keys.h"

void prompt_press(Lab *lab, Key key);
/* The words that could finish what has been typed, separated by spaces. */
Phrase prompt_candidates(const Lab *lab);

#endif
