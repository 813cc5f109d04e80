/* An enum and the words that users type for it, from one list:
 *
 *     #define SIDES(X) X(SIDE_LEFT, "left") X(SIDE_RIGHT, "right")
 *     typedef enum { SIDES(AS_ENUMERATOR) } Side;
 *
 * CHOICES(SIDES) is then "left|right", in which each word's position is its enumerator. */
#ifndef BASE_CHOICES_H
#define BASE_CHOICES_H

#include "base/text.h"

#define AS_ENUMERATOR(enumerator, word) enumerator,
#define AS_CHOICE(enumerator, word) "|" word
/* The [1] skips the bar before the first word. `more` is "" or, say, "|off". */
/* NOLINTNEXTLINE(bugprone-macro-parentheses): the literals must stand side by side */
#define CHOICES_AND(LIST, more) (&(LIST(AS_CHOICE) more)[1])
#define CHOICES(LIST) CHOICES_AND(LIST, "")

/* The position of `word` in "first|second|third". */
bool choice_find(const char *choices, Slice word, unsigned *index);
Slice choice_name(const char *choices, unsigned index);

#endif
