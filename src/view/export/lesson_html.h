/* Lessons as a web page: their text as text, their runs as films, and their questions to answer. */
#ifndef VIEW_EXPORT_LESSON_HTML_H
#define VIEW_EXPORT_LESSON_HTML_H

#include "lab/state/lab.h"

/* Plays the lesson in the lab, and writes each page. `which` is a number or a file; NULL is the
 * whole course, with an index. */
bool write_lesson_page(Lab *lab, const char *which, FILE *out, Error *error);

#endif
