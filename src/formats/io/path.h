/* The name of a file, held by value. Unlike a Phrase it keeps every byte, and is never cut. */
#ifndef FORMATS_IO_PATH_H
#define FORMATS_IO_PATH_H

#include <limits.h>

#include "base/error.h"

typedef struct {
    size_t length;
    char text[PATH_MAX];
} Path;

/* False, with an error and an empty path, if it is longer than the system allows. */
bool path_print(Path *path, Error *error, const char *format, ...) PRINTF_LIKE(3, 4);

/* For a message: a very long path loses its middle, so that what follows it still fits. */
Phrase short_path(const char *path);

#endif
