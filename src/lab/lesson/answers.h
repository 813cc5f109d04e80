/* Judging the student's choices, numbers and tasks. The verdict goes to the player's feedback. */
#ifndef LAB_LESSON_ANSWERS_H
#define LAB_LESSON_ANSWERS_H

#include "lab/state/lab.h"

/* Works out what the page's @number asks for, if it has one. */
bool set_number(Lab *lab, Error *error);
bool number_is_near(const AskedNumber *number, double typed, double meant);
/* Sets `is_right` if `typed` matches the page's @number. If not, the feedback says how it is
 * wrong. */
bool judge_number(Lab *lab, double typed, bool *is_right, Error *error);
bool judge_task(Lab *lab, Error *error);

/* On the page after a question: tells whether the student was right, and the right answer. */
bool reveal_answer(Lab *lab, Error *error);
/* Makes the remark of a @right, @wrong, @miss or @slip the feedback. */
bool give_remark(Lab *lab, const Item *item, Error *error);
bool give_hint(Lab *lab, Error *error);

#endif
