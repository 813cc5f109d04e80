/* The user's own text editor. */
#ifndef PLATFORM_EDITOR_H
#define PLATFORM_EDITOR_H

#include "base/error.h"

/* Runs $VISUAL, $EDITOR or vi on the file, and waits for it. False unless it ends well. */
bool run_editor(const char *path, Error *error);

#endif
