/* Reading a lesson's file. Its commands are checked against the table that is given. */
#ifndef LAB_LESSON_LESSON_READER_H
#define LAB_LESSON_LESSON_READER_H

#include "lab/state/command.h"
#include "lab/state/lesson.h"

/* `which` is a bundled lesson's number, or a path. Fails only if there is no text to read: mistakes
 * in the text go to lesson->mistakes. Free the lesson even after a failure. */
bool lesson_load(Lesson *lesson, const Command *commands, const char *which, Error *error);
bool lesson_read(Lesson *lesson, const Command *commands, const char *name, Slice text,
                 Error *error);

#endif
