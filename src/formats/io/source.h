/* Turns a file, however it was saved, into clean text. All readers get their input here. */
#ifndef FORMATS_IO_SOURCE_H
#define FORMATS_IO_SOURCE_H

#include "base/machine.h"
#include "base/vector.h"

#define MAX_INPUT_BYTES ((size_t)2 << 30)

/* `path` may be "-", and the machine NULL. The caller frees the bytes, even after a failure. */
bool source_read(const char *path, Bytes *bytes, const Machine *machine, Error *error);
/* Converts to UTF-8 with "\n" line ends, plain spaces and plain minus signs.
 * Bytes of a legacy code page stay as they are: comments allow them, and names refuse them. */
bool source_clean(const char *name, Bytes *bytes, Error *error);
/* Like source_clean, but the Unicode minus sign "−" is kept. */
bool source_clean_prose(const char *name, Bytes *bytes, Error *error);
/* Reads, decompresses and cleans. */
bool source_load(const char *path, Bytes *bytes, Error *error);
/* The name for messages: the path, or "<stdin>" for "-". */
const char *source_name(const char *path);
/* The number of the line, from 1, that `spot` is on. */
size_t line_of(Slice text, const char *spot);

#endif
