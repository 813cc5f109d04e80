/* The expressions and conditions in a lesson: "{belief(a):3}" in its prose, and "sigma > 0 and
 * vs.failed" in its claims. With a NULL lab, these functions check only the syntax and the
 * names. */
#ifndef LAB_LESSON_ARITHMETIC_H
#define LAB_LESSON_ARITHMETIC_H

#include "lab/state/lab.h"

#define USUAL_TOLERANCE 0.005 /* so that two decimals will do */

typedef struct {
    bool holds;
    Phrase found; /* the comparison that fails, in numbers */
} Judgement;

bool condition_holds(const Lab *lab, Slice text, Judgement *judgement, Error *error);
/* Fails unless the expression has a finite value. If `tolerance` is not NULL, "within" and a second
 * expression may follow. */
bool evaluate(const Lab *lab, Slice text, double *value, double *tolerance, Error *error);
/* An expression as a student types it: "3/8", "0,375", "37.5%" or "(1 − 1/6) x ln 2". It may not
 * name the lab's quantities. */
bool evaluate_typed(Slice text, double *value, Error *error);
/* Appends the text with each {…} replaced by its number. "{{" is a brace. Without `filled` it only
 * checks the names. */
bool fill_in(const Lab *lab, Slice text, Bytes *filled, Error *error);

#endif
