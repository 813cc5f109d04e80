/* cavity lesson --check: every page is played, with every remark that it could make. */
#ifndef CLI_LESSON_CHECK_H
#define CLI_LESSON_CHECK_H

#include "cli/arguments.h"
#include "lab/state/lab.h"

/* Checks the lessons that are named, or all if none is. Each mistake goes to standard error. */
bool check_lessons(Lab *lab, const Arguments *arguments, Error *error);

#endif
