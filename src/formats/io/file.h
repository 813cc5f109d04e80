/* Questions about a file's name, and about the file behind the name. */
#ifndef FORMATS_IO_FILE_H
#define FORMATS_IO_FILE_H

#include "base/text.h"

/* Does it end in ".gz", ".xz", ".bz2", ".lzma" or ".zst"? */
bool is_named_compressed(const char *name);
/* The extension with its dot, ignoring compression: ".cnf" for "a.cnf.gz". Empty if none. */
Slice extension_of(const char *name);
/* Is the extension in a list such as ".dot|.gv"? Case is ignored. */
bool has_extension(const char *name, const char *extensions);

/* Do both name one existing regular file? Either may be NULL. */
bool is_same_file(const char *a, const char *b);
/* A number that changes when the file is written to; 0 if it is not there. */
uint64_t file_stamp(const char *path);
/* The open descriptor that the path stands for, as /dev/stdout and /dev/fd/3 do, or −1. */
int descriptor_named(const char *path);
/* Is it a regular file for which descriptor_named finds no descriptor? */
bool is_plain_file(const char *path);

#endif
