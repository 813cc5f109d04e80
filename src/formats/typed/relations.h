/* Variables with other values than true and false, and comparisons between them:
 *
 *     wa, nt in {red, green, blue}
 *     ann, bob in 1..3
 *     wa != nt & ann + bob = 4
 *
 * None of this is a valid formula of Booleans, so `in` and `abs` stay usable as names. */
#ifndef FORMATS_TYPED_RELATIONS_H
#define FORMATS_TYPED_RELATIONS_H

#include "formats/typed/formula_tree.h"

bool is_declaration(Slice text);
/* Is it a comparison, with a declared variable on either side? */
bool is_comparison(const Tree *tree, Slice text);

/* Each takes what it has read off `rest`. After an error, `rest` starts at its cause. */
bool read_declaration(Tree *tree, Slice *rest);
bool read_comparison(Tree *tree, Slice *rest, uint32_t *node);
/* "(ann, bob, cy)" */
bool read_all_different(Tree *tree, Slice *rest, uint32_t *node);

#endif
