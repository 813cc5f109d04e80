/* Opening a problem, wherever it comes from and whatever its format. */
#ifndef FORMATS_LOAD_H
#define FORMATS_LOAD_H

#include "formats/io/load_options.h"
#include "problem/problem.h"

/* Is `where` a generator's spec rather than a file? "kast:n=100" counts too, since it is more
 * likely a mistyped spec than a missing file. */
bool is_meant_as_spec(const char *where);
/* A file, "-" for standard input, a generator's spec, or the name of a bundled instance. */
Problem *load_problem(const char *where, LoadOptions options, Notes *notes, Error *error);
/* Like load_problem, for bytes in memory. `name` is used in messages and to tell the format. */
Problem *load_bytes(const char *name, Slice bytes, LoadOptions options, Notes *notes, Error *error);

#endif
