/* What the last step did and why, in plain words. Each algorithm tells of its own kinds of
 * step. This file tells of those that any algorithm may make, and of how a run ends. */
#ifndef VIEW_SCREEN_NARRATION_H
#define VIEW_SCREEN_NARRATION_H

#include "lab/state/topics.h"
#include "run/report.h"

/* If the variable `selected` took part in a move, it is the example that is named. It may be
 * NO_VARIABLE. */
Narration narrate(const Run *run, Variable selected, Topics hidden);
/* One word for the top line: "sweeping", "failed"… */
const char *run_state(const Run *run);

#endif
