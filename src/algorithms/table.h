/* All the algorithms. Help and completion are read from here. */
#ifndef ALGORITHMS_TABLE_H
#define ALGORITHMS_TABLE_H

#include "run/method.h"

extern const Algorithm *const algorithms[]; /* NULL ends it */

/* "bsp:r=0.5" */
bool method_read(const char *spec, Method *method, Error *error);
bool method_parse(Slice spec, Method *method, Error *error);
Hue method_hue(const Method *method);
/* For someone who names none. */
const char *default_algorithm(bool has_signed_messages);

#endif
