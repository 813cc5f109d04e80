/* Exports as text. Pictures are drawn by Platform's `paint`. */
#ifndef LAB_FILES_EXPORTS_H
#define LAB_FILES_EXPORTS_H

#include "lab/state/lab.h"

/* The curves of each run up to now, as CSV. */
void write_series(const Lab *lab, FILE *out);
/* The selected variable, its constraints and their variables, for Graphviz. */
void write_neighbourhood(const Lab *lab, FILE *out);

/* False for .gif, .pdf, .png and .eps, which cavity cannot write. The error gives the command that
 * converts an export to that format. */
bool needs_no_conversion(const Platform *platform, const char *path, Error *error);
/* By the extension. It is PICTURE_TEXT for one that names no picture. */
PictureFormat picture_format_of(const char *path);

#endif
