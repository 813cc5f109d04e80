/* A typed problem's text, as it is written out and as it is matched with a problem. */
#ifndef FORMATS_TYPED_DOCUMENT_TEXT_H
#define FORMATS_TYPED_DOCUMENT_TEXT_H

#include <stdio.h>

#include "formats/io/load_options.h"
#include "problem/problem.h"

LoadOptions options_for(TextMode reading);
/* Makes `text` the problem's text, if it gives exactly the problem's constraints, in their order.
 * The problem may have its variables in another order, and may have more of them. */
bool document_attach(Problem *problem, Slice text, TextMode reading, Notes *notes);
/* The problem's text, plus a line "(x | ~x)" for each variable that the text does not mention, so
 * that reading it back loses no variable. False when memory runs out. */
bool document_whole_text(const Problem *problem, Bytes *text);
/* Writes the original file's bytes if the problem is unchanged, and otherwise the whole text. */
bool document_write(FILE *out, const Problem *problem);

#endif
