/* Arithmetic on declared variables: "ann + 1", "abs(x - y)", "(a + 1) % 3", "sum(a, b, c)". */
#ifndef FORMATS_TYPED_SUMS_H
#define FORMATS_TYPED_SUMS_H

#include "formats/typed/signs.h"

/* Where a sum stands in its comparison. That decides whether a % or the next line can continue the
 * sum. */
typedef struct {
    uint32_t depth; /* of nested brackets, calls and minus signs */
    bool could_end; /* the comparison is complete after this sum */
} Place;

/* Takes what it has read off `rest`. After an error, `rest` starts at its cause. */
bool read_sum(Tree *tree, Slice *rest, Place place, uint32_t *node);
/* Makes `*left` the node for function(left, right). `right` may be NO_NODE. */
bool apply_function(Tree *tree, const char *function, uint32_t *left, uint32_t right);

typedef VECTOR(uint32_t) Operands;

/* "(a, b + 1, c)", or "([a, b + 1, c])". */
bool read_operands(Tree *tree, Slice *rest, Place place, Operands *operands);

#endif
