/* Variables with other values than true and false:
 *
 *     wa, nt in {red, green, blue}
 *     ann, bob in 1..3
 *
 * No formula of Booleans looks like this, so `in` stays usable as a name. */
#ifndef FORMATS_TYPED_DECLARATIONS_H
#define FORMATS_TYPED_DECLARATIONS_H

#include "formats/typed/formula_tree.h"

bool is_declaration(Slice text);
/* Takes what it has read off `rest`. After an error, `rest` starts at its cause. */
bool read_declaration(Tree *tree, Slice *rest);

/* Takes one value or range off the text, and returns it without spaces: "-2..2", or "red". */
Phrase take_values(Slice *rest);
/* Warns if the text starts with "[1, 4]", which is a set of two values here. */
void warn_of_interval(const Tree *tree, Slice text);

#endif
