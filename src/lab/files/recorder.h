/* A lab, written down so that it can be opened again. */
#ifndef LAB_FILES_RECORDER_H
#define LAB_FILES_RECORDER_H

#include "lab/state/lab.h"

/* The problem, and the commands that bring a fresh lab to this step. */
void write_recording(const Lab *lab, FILE *out);

#endif
