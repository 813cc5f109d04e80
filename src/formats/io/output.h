/* Writing a file whole or not at all.
 *
 * The text goes to a draft beside the file, which then takes the file's name. Where a new file
 * could not stand in for the old one, with its owner, hard links and access lists, the finished
 * draft is copied into the old one instead. */
#ifndef FORMATS_IO_OUTPUT_H
#define FORMATS_IO_OUTPUT_H

#include <limits.h>
#include <stdio.h>

#include "base/error.h"

typedef enum {
    DELIVER_DIRECTLY, /* a device, a pipe or an open descriptor: there is no draft */
    DELIVER_BY_RENAMING,
    DELIVER_BY_COPYING,
    DELIVER_LATER /* the draft is made only at the end, from a file without a name */
} Delivery;

typedef struct {
    FILE *file;
    const char *path; /* as given */
    Delivery delivery;
    char target[PATH_MAX];     /* with symbolic links followed */
    char draft[PATH_MAX + 48]; /* empty if it has no name */
} Output;

bool output_open(Output *output, const char *path, Error *error);
/* For what takes long to write. If the program is killed meanwhile, no draft is left behind. */
bool output_open_for_long(Output *output, const char *path, Error *error);
/* With no draft, for a file that others may follow as it grows. */
bool output_open_directly(Output *output, const char *path, Error *error);
/* When a draft cannot be delivered, the old file is as it was, or the error says what is left. */
bool output_close(Output *output, Error *error);
void output_discard(Output *output);

/* Finds out ahead of long work, and leaves nothing behind. */
bool can_write(const char *path, Error *error);

#endif
