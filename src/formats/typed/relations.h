/* Comparisons between declared variables: "wa != nt", "1 < ann + bob <= 4", "cy not in {1, 4}". */
#ifndef FORMATS_TYPED_RELATIONS_H
#define FORMATS_TYPED_RELATIONS_H

#include "formats/typed/formula_tree.h"

enum { MAX_ALL_DIFFERENT = 1000 }; /* operands; it becomes a constraint for each pair of them */

/* Each takes what it has read off `rest`. After an error, `rest` starts at its cause. */
bool read_comparison(Tree *tree, Slice *rest, uint32_t *node);
/* "(ann, bob, cy)" */
bool read_all_different(Tree *tree, Slice *rest, uint32_t *node);

#endif
