/* How far the student has come in the open lesson. It is ticked once its last page has been
 * reached, and each of its tasks and numbers has been done without asking for the answer. */
#ifndef LAB_LESSON_LESSON_STATUS_H
#define LAB_LESSON_LESSON_STATUS_H

#include "lab/state/lab.h"

/* A lecture starts at the start, and is not the lecturer's progress. */
bool keeps_progress(const Lab *lab);
/* After a page has been turned. */
void note_progress(Lab *lab);
/* The student has done this page's task or number. */
void note_work(Lab *lab);
/* Says that the lesson is ticked, or which pages are left to do. */
void tell_status(Lab *lab);

#endif
