/* What the libFuzzer targets share. */
#ifndef TESTS_FUZZ_HARNESS_H
#define TESTS_FUZZ_HARNESS_H

#include "formats/load.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Reads the bytes. A refusal must have a message, and a small problem must survive a few steps. */
int fuzz_format(Format format, const uint8_t *data, size_t size);
/* The same, with a fixed start before the data. */
int fuzz_after(const char *start, Format format, const uint8_t *data, size_t size);
/* Five digits in a row can ask for millions of variables, which is slow and finds nothing new. */
bool has_long_number(const uint8_t *data, size_t size);

#endif
