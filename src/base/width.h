/* How many columns of a terminal a text takes. Wide characters count as two only under a UTF-8
 * locale. */
#ifndef BASE_WIDTH_H
#define BASE_WIDTH_H

#include "base/text.h"

int rune_width(Rune rune);
int text_width(const char *text);
/* Word wrap: takes one line of at most `width` columns, and drops the space or newline after it. */
Slice take_line(Slice *rest, int width);
/* A text that is too wide ends in "…". */
Phrase text_fitted(const char *text, int width);

#endif
