/* The word that a mistyped one was most likely meant to be. */
#ifndef BASE_NEAREST_H
#define BASE_NEAREST_H

#include "base/text.h"

typedef struct {
    Slice typed, best; /* `best` is empty until something is near enough */
    size_t distance;
} Nearest;

Nearest nearest_to(Slice typed);
void nearest_offer(Nearest *nearest, Slice word);
/* " (did you mean --json?)", or nothing. */
Phrase nearest_hint(const Nearest *nearest, const char *prefix);

#endif
