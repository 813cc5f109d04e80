/* A function that can fail returns false or NULL, and says why in the caller's Error. */
#ifndef BASE_ERROR_H
#define BASE_ERROR_H

#include "base/text.h"

typedef Phrase Error;

/* `return FAIL(error, "no such thing: %s", name);` */
#define FAIL(error, ...) (*(error) = phrase(__VA_ARGS__), false)

enum { LONGEST_COMMAND = 700 }; /* bytes, which leaves a phrase room for a few words around them */

/* For text that is short when it is right, such as an algorithm's options. `what` names it. */
static inline bool fits_in_phrase(Slice text, const char *what, Error *error)
{
    return text.length <= LONGEST_COMMAND ||
           FAIL(error, "%s '%.*s' has %zu bytes, and the limit is %d", what, QUOTED(text),
                text.length, LONGEST_COMMAND);
}

static inline bool out_of_memory(Error *error)
{
    return FAIL(error, "out of memory");
}

#endif
