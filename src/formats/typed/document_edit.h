/* Changes to a typed problem's text that leave the rest of it as it was. */
#ifndef FORMATS_TYPED_DOCUMENT_EDIT_H
#define FORMATS_TYPED_DOCUMENT_EDIT_H

#include "formats/io/load_options.h"
#include "problem/edit.h"

/* Writes the document's text with `typed` in place of line `index`, or at the end if there is no
 * such line. An empty `typed` deletes the line. False when memory runs out. */
bool text_with_line(const Document *document, uint32_t index, Slice typed, Bytes *text);

/* The comment that ends the line, with the blanks before it; empty if there is none. */
Slice trailing_comment(Slice line);

/* `edit` has turned the problem `before` into `after`. This makes the same edit in the text of
 * `before`, and attaches the result to `after`. `typed` is the user's text for the inserted
 * constraints. False if no text gives the constraints of `after`. */
bool document_apply_edit(const Problem *before, Edit edit, Slice typed, Problem *after,
                         Notes *notes);

#endif
