/* The palette: what could be meant by the text at the prompt. */
#ifndef LAB_SUGGEST_SUGGEST_H
#define LAB_SUGGEST_SUGGEST_H

#include "lab/suggest/suggestions.h"

#define NO_ROW SIZE_MAX

/* While the first word is typed, the rows are commands, panels, lessons and so on that match it.
 * After a command and a space, they are its arguments. Free the list when done. */
Suggestions suggest(const Lab *lab);
/* The row that Enter would take, or NO_ROW if Enter runs the text as it is typed. */
size_t chosen_row(const Prompt *prompt, const Suggestions *list);

#endif
