/* Names that are valid, but were probably meant as something else: A' for "not A", or PvQ. They
 * keep their meaning as names, since stored formulas may rely on it, and get a warning. */
#ifndef FORMATS_TYPED_FORMULA_WARNINGS_H
#define FORMATS_TYPED_FORMULA_WARNINGS_H

#include "formats/typed/formula_parser.h"

/* Remembers "p != q", for check_names. False when memory runs out. */
bool note_compared_names(Parser *parser, Token sign, uint32_t left, uint32_t right);

/* Call these after the whole text has been read. check_names refuses names that cannot have been
 * meant, and warns of undeclared names in comparisons. warn_of_names gives the other warnings. */
bool check_names(Parser *parser);
void warn_of_names(Reader *reader);

#endif
