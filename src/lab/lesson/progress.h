/* What is kept between one day and the next, in cavity's folder under $XDG_STATE_HOME. */
#ifndef LAB_LESSON_PROGRESS_H
#define LAB_LESSON_PROGRESS_H

#include "lab/state/lesson.h"

enum { PROGRESS_VERSION = 1 };

typedef struct {
    uint32_t page; /* from 0: where it was left */
    bool is_begun, is_finished;
} Progress;

/* A file in that folder. With `creates`, the folder is made. Empty when there is no home. */
Phrase state_path(const char *file, bool creates);

Progress progress_of(const char *lesson_name);
/* A lesson goes on whether or not this can be written. */
void progress_note(const Lesson *lesson, uint32_t page);

#endif
