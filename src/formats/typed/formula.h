/* Formulas as people type them. */
#ifndef FORMATS_TYPED_FORMULA_H
#define FORMATS_TYPED_FORMULA_H

#include "formats/io/reader.h"

bool read_formula(Reader *reader);

#endif
