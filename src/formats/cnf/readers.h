/* The formats that list clauses. */
#ifndef FORMATS_CNF_READERS_H
#define FORMATS_CNF_READERS_H

#include "formats/io/reader.h"

bool read_dimacs_cnf(Reader *reader);
bool read_knuth(Reader *reader);
/* "x1 -2 3 0" or "x 1 -2 3 0", as CryptoMiniSat has it. */
bool is_xor_line(Slice line);

#endif
