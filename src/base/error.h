/* A function that can fail returns false or NULL, and says why in the caller's Error. */
#ifndef BASE_ERROR_H
#define BASE_ERROR_H

#include "base/text.h"

typedef Phrase Error;

/* `return FAIL(error, "no such thing: %s", name);` */
#define FAIL(error, ...) (*(error) = phrase(__VA_ARGS__), false)

enum { LONGEST_COMMAND = 700 }; /* In bytes. A Phrase can hold this much and a few more words. */

/* Refuses text that is too long for a Phrase. It is for input that should be short, such as an
 * algorithm's options. `what` names that input in the error. */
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
