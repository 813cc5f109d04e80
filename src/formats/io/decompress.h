/* Compressed input, which is recognised by its first bytes and not by its name. */
#ifndef FORMATS_IO_DECOMPRESS_H
#define FORMATS_IO_DECOMPRESS_H

#include "base/machine.h"
#include "base/vector.h"

/* Replaces compressed bytes by what they hold, and leaves any others alone. */
bool decompress(const char *name, Bytes *bytes, const Machine *machine, Error *error);

#endif
