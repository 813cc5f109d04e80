/* Doing what commands have asked for, a little at a time. */
#ifndef LAB_WORK_H
#define LAB_WORK_H

#include "lab/state/lab.h"

/* Does one piece of the waiting work: a key, a queued command, a restart or a tick. */
void lab_work(Lab *lab);
/* One tick of playing. The caller sets the speed. */
void lab_play(Lab *lab);

/* Background work fills in what panels show: exact answers, theory curves, a scan's results. */
bool lab_has_background_work(const Lab *lab);
/* Does a few milliseconds of background work. If only a scan is left, waits that long for one of
 * its runs to end. */
void lab_do_background_work(Lab *lab);

void lab_run_until_idle(Lab *lab);
/* Runs until idle. False if a queued command or a goal has failed. */
bool lab_finish(Lab *lab, Error *error);
/* One command a line, each run to its end. "#" starts a comment. */
bool lab_script(Lab *lab, const char *name, Slice text, Error *error);

#endif
