/* Files by name, and writing one whole or not at all: the text goes to a neighbour, which then
 * takes its name. */
#ifndef FORMATS_FILE_H
#define FORMATS_FILE_H

#include <limits.h>
#include <stdio.h>

#include "base/error.h"

typedef struct {
    FILE *file;
    const char *path; /* as given */
    char target[PATH_MAX];
    char draft[PATH_MAX + 32]; /* empty for a device or a pipe, which is written directly */
} Output;

bool output_open(Output *output, const char *path, Error *error);
/* After any failure to write, the old file is as it was. */
bool output_close(Output *output, Error *error);
void output_discard(Output *output);

/* Do both name one existing regular file? Either may be NULL. */
bool is_same_file(const char *a, const char *b);
/* Ignoring case, and a further ".gz", ".xz" or ".bz2". */
bool has_extension(const char *name, const char *extension);

/* Finds out ahead of long work, and leaves nothing behind. */
bool can_write(const char *path, Error *error);

#endif
