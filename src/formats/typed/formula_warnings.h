/* Names that are valid, but were probably meant as something else: A' for "not A", or PvQ. They
 * keep their meaning as names, since stored formulas may rely on it, and get a warning. */
#ifndef FORMATS_TYPED_FORMULA_WARNINGS_H
#define FORMATS_TYPED_FORMULA_WARNINGS_H

#include "formats/io/reader.h"

/* After the whole text has been read. */
void warn_of_names(Reader *reader);

#endif
