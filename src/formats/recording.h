/* The start of a recording: its version, and an exact listing of its problem. docs/formats.md has
 * the format. The commands that follow are read by the lab. */
#ifndef FORMATS_RECORDING_H
#define FORMATS_RECORDING_H

#include <stdio.h>

#include "formats/io/reader.h"

/* Version 2 adds symbolic values, typed text, NAE and XOR. A problem with none of them is still
 * written as version 1. */
enum { RECORDING_VERSION = 2 };

/* Does the text start with "cavity KIND", after any comments? */
bool has_cavity_header(Slice text, const char *kind);
bool read_recording(Reader *reader);
/* Builds the problem after read_recording. The listed constraints define the problem, and a typed
 * text is kept only if it agrees with them. */
Problem *finish_recording(Reader *reader);
/* Writes the recording up to and including the line "commands". */
void recording_write_problem(FILE *out, const Problem *problem);
/* Returns the text after the line "commands", and sets `line` to where that text starts. */
Slice recording_commands(Slice text, size_t *line);

#endif
