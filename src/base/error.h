/* A function that can fail returns false or NULL, and says why in the caller's Error. */
#ifndef BASE_ERROR_H
#define BASE_ERROR_H

#include "base/text.h"

typedef Phrase Error;

/* `return FAIL(error, "no such thing: %s", name);` */
#define FAIL(error, ...) (*(error) = phrase(__VA_ARGS__), false)

static inline bool out_of_memory(Error *error)
{
    return FAIL(error, "out of memory");
}

#endif
