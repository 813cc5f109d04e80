/* Constraints as they are typed at the prompt. */
#ifndef FORMATS_TYPED_H
#define FORMATS_TYPED_H

#include "formats/load.h"

/* A formula, or clauses of numbers with "0", "/" or ";" between them. TextMode has the old rules.
 */
Problem *typed_formula(Slice text, bool has_old_rules, Notes *notes, Error *error);
/* For -e: the same, with errors that point at the place. */
Problem *load_typed(Slice text, bool has_old_rules, Notes *notes, Error *error);
/* A changed text of `document`, or the same one read in another way. */
Problem *typed_again(Slice text, const Document *document, TextMode reading, Notes *notes,
                     Error *error);
/* Clauses for a formula; for a graph, the two ends of an edge. */
Problem *typed_constraints(const Problem *problem, Slice text, Error *error);

#endif
