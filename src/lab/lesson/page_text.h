/* A page's words, with the run's numbers filled in. */
#ifndef LAB_LESSON_PAGE_TEXT_H
#define LAB_LESSON_PAGE_TEXT_H

#include "lab/state/lab.h"

/* Handles an error in `item`. While the lesson is being checked, lists the error as a mistake and
 * returns true. Otherwise puts "FILE:LINE: " before the error and returns false. */
bool goes_past_mistake(Lab *lab, const Item *item, Error *error);

/* Fills in the player's prose, caption, question and choices. */
bool fill_page(Lab *lab, Error *error);
/* Starts the player's feedback afresh, with these plain words. */
bool begin_feedback(Lab *lab, Tone tone, const char *lead, Error *error);
/* Appends `text`, a part of `item`, to the feedback with its numbers filled in, and then `after` as
 * it is. */
bool add_feedback(Lab *lab, const Item *item, Slice text, const char *after, Error *error);

#endif
