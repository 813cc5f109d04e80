/* Clauses as lists or sets of literals: [[1, -2], [2, 3]], or {{p, ~q}, {q, r}}. */
#ifndef FORMATS_TYPED_CLAUSE_SETS_H
#define FORMATS_TYPED_CLAUSE_SETS_H

#include "formats/io/reader.h"

/* Is the text only literals in brackets, with a comma somewhere? No formula has that form. */
bool is_clause_sets(Slice text);
bool read_clause_sets(Reader *reader);

#endif
