/* The signs of arithmetic and of comparison, and looking ahead over them. */
#ifndef FORMATS_TYPED_SIGNS_H
#define FORMATS_TYPED_SIGNS_H

#include "formats/typed/formula_tree.h"

typedef enum { SIGNS_COMPARISON, SIGNS_SUM, SIGNS_PRODUCT } Signs;

/* Takes one of these signs off the text, and returns the name of its function. NULL if there is
 * none. The start of an arrow is no sign. */
const char *take_sign(Slice *rest, Signs signs);
/* The same for "abs", "sum" and their like, if a bracket follows. The bracket stays. */
const char *take_function(Slice *rest);
/* The same for "in" and "not in". */
const char *take_membership(Slice *rest);

/* A % after an operand may give a remainder, or start a comment. */
typedef enum {
    PERCENT_NONE, /* there is none, or it is plainly a comment */
    PERCENT_DOUBTFUL,
    PERCENT_REMAINDER
} Percent;

/* `rest` is the text just after the operand. `could_end` says that the comparison would be complete
 * if it ended here. */
Percent percent_at(const Tree *tree, Slice rest, bool could_end);

/* Does a comparison start here? Between two undeclared names, != and == do not count: there they
 * are Boolean operators. */
bool is_comparison(const Tree *tree, Slice text);
/* Does the text start with a number, a named value or a declared variable, perhaps in brackets? */
bool starts_with_quantity(const Tree *tree, Slice text);

#endif
