/* Unicode can write "é" as one character, or as "e" and a combining accent. The two look the same,
 * and text that was pasted from several sources may hold both. */
#ifndef BASE_ACCENTS_H
#define BASE_ACCENTS_H

#include "base/vector.h"

/* Appends the name with each accent as a character of its own, so that both ways of writing it give
 * the same bytes. False when memory runs out. */
bool append_decomposed(Bytes *text, Slice name);

/* `pairs` is a string of character pairs. Returns the second of the pair that starts with `rune`,
 * or 0 if there is none: in "ÀAÈE" the partner of È is E. */
Rune partner_of(Rune rune, const char *pairs);

#endif
