/* Writing a file whole or not at all.
 *
 * The text goes to a draft, a temporary file in the same folder, which is then renamed to the
 * file's name. If renaming would lose the old file's owner, hard links or access lists, the
 * finished draft is copied into the old file instead. */
#ifndef FORMATS_IO_OUTPUT_H
#define FORMATS_IO_OUTPUT_H

#include <limits.h>
#include <stdio.h>

#include "base/error.h"

typedef enum {
    DELIVER_DIRECTLY, /* a device, a pipe or an open descriptor: there is no draft */
    DELIVER_BY_RENAMING,
    DELIVER_BY_COPYING,
    DELIVER_LATER /* the text goes to a tmpfile(), and to a draft only at the end */
} Delivery;

typedef struct {
    FILE *file;
    const char *path; /* as given */
    Delivery delivery;
    char target[PATH_MAX];     /* with symbolic links followed */
    char draft[PATH_MAX + 48]; /* the draft's path; empty if there is no named draft */
} Output;

bool output_open(Output *output, const char *path, Error *error);
/* For output that takes long to write. If the program is killed meanwhile, no draft is left. */
bool output_open_deferred(Output *output, const char *path, Error *error);
/* With no draft, for a file that others may follow as it grows. */
bool output_open_directly(Output *output, const char *path, Error *error);
/* Puts the text in place. After a failure the old file is unchanged, or else the error says that it
 * is partly written. */
bool output_close(Output *output, Error *error);
void output_discard(Output *output);

/* Checks before long work that the file can be written. It leaves no draft behind. */
bool can_write(const char *path, Error *error);

#endif
