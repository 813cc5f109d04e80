/* Saying where a typed formula goes wrong, and what to write there. */
#ifndef FORMATS_TYPED_FORMULA_ERRORS_H
#define FORMATS_TYPED_FORMULA_ERRORS_H

#include "base/error.h"

/* Adds the line, or the part of a long one around the spot, with a caret under it. */
void quote_spot(Slice text, const char *spot, Error *error);
/* For the text from an unexpected token on: " (write | for or)", or "". The second is for
 * declarations and arithmetic. */
const char *hint_for(Slice rest);
const char *hint_among_values(Slice rest);
size_t line_of(Slice text, const char *spot);

#endif
