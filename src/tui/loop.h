/* The main loop: work, keys and frames, until the user quits. */
#ifndef TUI_LOOP_H
#define TUI_LOOP_H

#include "lab/state/lab.h"

bool tui_run(Lab *lab, Error *error);

#endif
