/* The numbers that a lesson can take from the lab, by name. */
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
    int which; /* tells apart the quantities that share a `measure` */
};

/* Each table has a file of its own. */
extern const Quantity run_quantities[], choice_quantities[], exact_quantities[], chart_quantities[];

const Quantity *quantity_named(Slice name, Error *error);

/* query.c */

/* Reads argument k as a position from 1 to `count`, and returns that less 1. Otherwise sets the
 * error and returns NAN. */
double place_in(const Query *query, int k, double count);
/* A variable and a value. A Boolean's value is true unless it is given. */
bool read_slot(const Query *query, Variable *v, Value *x);

#endif
