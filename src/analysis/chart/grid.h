/* Options that take several values, and the specs that they spell out.
 *
 *     alpha=9.3:9.7:0.1    from, to, by
 *     n=1000:8000:x2       from, to, times
 *     r=0/0.5/0.9          a list
 */
#ifndef ANALYSIS_CHART_GRID_H
#define ANALYSIS_CHART_GRID_H

#include "base/error.h"
#include "base/names.h"

enum { MAX_GRID = 10000 };

/* Adds a spec for every combination of values, the last option changing fastest. Each starts with
 * `prefix`. */
bool grid_expand_options(const char *prefix, Slice options, Names *all, Error *error);
/* The same for "name:options". */
bool grid_expand(const char *spec, Names *all, Error *error);

/* The value that "name:a=1,b=2" gives an option; empty if it gives none. */
Slice spec_value(const char *spec, Slice option);
/* The same spec without that option. */
Phrase spec_without(const char *spec, Slice option);

#endif
