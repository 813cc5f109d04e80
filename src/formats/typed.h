/* Constraints as they are typed at the prompt. */
#ifndef FORMATS_TYPED_H
#define FORMATS_TYPED_H

#include "formats/load.h"

/* Reads a formula, or clauses of numbers with "0", "/" or ";" between them. For `has_old_rules`,
 * see TextMode. */
Problem *typed_formula(Slice text, bool has_old_rules, Notes *notes, Error *error);
/* For -e: like typed_formula, but an error quotes the line, with a caret at the mistake. */
Problem *load_typed(Slice text, bool has_old_rules, Notes *notes, Error *error);
/* Reads an edited text of `document`, or its unchanged text in another TextMode. */
Problem *reload_typed(Slice text, const Document *document, TextMode reading, Notes *notes,
                      Error *error);
/* Reads constraints to add to `problem`: clauses for a formula, or an edge's two ends for a
 * graph. */
Problem *typed_constraints(const Problem *problem, Slice text, Error *error);

#endif
