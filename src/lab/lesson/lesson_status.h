/* How far the student has come in the open lesson. A lesson is ticked once the student has reached
 * its last page, and has done each task and number without asking for the answer. */
#ifndef LAB_LESSON_LESSON_STATUS_H
#define LAB_LESSON_LESSON_STATUS_H

#include "lab/state/lab.h"

/* False in presenter mode: a lecture starts on the first page, and saves no progress. */
bool keeps_progress(const Lab *lab);
/* After a page has been turned. */
void note_progress(Lab *lab);
/* The student has done this page's task or number. */
void note_work(Lab *lab);
/* Says that the lesson is ticked, or which pages are left to do. */
void tell_status(Lab *lab);

#endif
