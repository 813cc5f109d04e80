/* Saying where a typed formula goes wrong, and what to write there. */
#ifndef FORMATS_TYPED_FORMULA_ERRORS_H
#define FORMATS_TYPED_FORMULA_ERRORS_H

#include "base/error.h"

/* Adds the text's line to the error, with a caret under `spot`. A long line is cut around it. */
void quote_spot(Slice text, const char *spot, Error *error);
/* `rest` starts at an unexpected token. These return a hint such as " (write | for or)", or "".
 * hint_for is for Boolean formulas, and hint_among_values for declarations and arithmetic. */
const char *hint_for(Slice rest);
const char *hint_among_values(Slice rest);

#endif
