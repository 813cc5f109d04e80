/* Numbers that a lesson takes from the live run: "{belief(a):3}" in its prose, and "sigma > 0 and
 * vs.failed" in its claims. Without a lab, the functions here only check the spelling. */
#ifndef LAB_LESSON_QUANTITIES_H
#define LAB_LESSON_QUANTITIES_H

#include "lab/state/lab.h"

enum { MOST_ARGUMENTS = 2 };

typedef struct Quantity Quantity;

typedef struct {
    const Lab *lab;
    const Quantity *quantity;
    uint32_t track;
    const Run *run;
    Slice arguments[MOST_ARGUMENTS]; /* empty where not given */
    Error *error;                    /* set it, and return NAN, when an argument makes no sense */
} Query;

struct Quantity {
    const char *name; /* NULL ends the table */
    const char *arguments;
    const char *help;
    double (*measure)(const Query *query);
    int which; /* for a function that serves several */
};

extern const Quantity quantities[];

/* arithmetic.c */

typedef struct {
    bool holds;
    Phrase found; /* the comparison that fails, in numbers */
} Judgement;

bool condition_holds(const Lab *lab, Slice text, Judgement *judgement, Error *error);
/* Appends the text with each {…} replaced by its number. "{{" is a brace. Without `filled` it only
 * checks the names. */
bool fill_in(const Lab *lab, Slice text, Bytes *filled, Error *error);

#endif
