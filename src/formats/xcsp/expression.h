/* XCSP's functional expressions, such as "ne(abs(sub(x,y)),3)". */
#ifndef FORMATS_XCSP_EXPRESSION_H
#define FORMATS_XCSP_EXPRESSION_H

#include "problem/builder.h"

enum { MAX_EXPRESSION_DEPTH = 1000 };

/* The operator for a typed % or mod, by a name that no XCSP file can have. The remainder of −1 by 3
 * is 2, as in mathematics, where XCSP's mod gives −1. */
#define REMAINDER "floored mod"

typedef struct Operator Operator;

/* Terms stand in prefix order: an operator's operands follow it. */
typedef struct {
    const Operator *function; /* NULL for a leaf */
    uint32_t operands;
    uint32_t size;   /* terms in this one, itself included */
    uint32_t column; /* a variable's place in the scope, plus 1; 0 for a constant */
    int64_t constant;
} Term;

/* Zeroed, it is ready; it can be parsed into again and again. */
typedef struct {
    VECTOR(Term) terms;
    VECTOR(Variable) scope; /* each variable once */
} Expression;

typedef enum { TRUTH_NO, TRUTH_YES, TRUTH_OVERFLOW } Truth;

/* Names are the builder's variables. */
bool expression_parse(Expression *expression, Slice text, const Builder *builder);
/* For those who write the terms themselves. NULL for an unknown name. */
const Operator *find_operator(Slice name);
/* Makes the term stand for this variable, which joins the scope if it is new. */
bool expression_column(Expression *expression, Variable v, Term *term, Error *error);
/* `labels` follows the scope. A comparison with an undefined side, such as x/0, is false. */
Truth expression_holds(const Expression *expression, const int64_t *labels);
/* How many terms one call of that evaluates, at most. */
double expression_cost(const Expression *expression);

/* By place in the scope: the least and the greatest label that each variable may still take. */
typedef struct {
    int64_t *low, *high;
} LabelRanges;

typedef enum { UNDECIDED, SURELY_HOLDS, SURELY_FAILS } Certainty;

/* For all labels within the ranges. UNDECIDED is always a permitted answer. */
Certainty expression_certainty(const Expression *expression, const LabelRanges *ranges);

/* It holds when its total lies from `low` to `high`, or else when it does not. */
typedef struct {
    int64_t low, high;
    bool holds_inside;
} Bounds;

/* Does it compare a sum, of parts that have one variable each, with a constant or another sum? */
bool expression_bounds_a_sum(const Expression *expression, Bounds *bounds);
/* For such a one: the left side less the right. False if that is undefined or overflows. */
bool expression_total(const Expression *expression, const int64_t *labels, int64_t *total);
/* Is it just ne(x,y)? */
bool expression_is_differ(const Expression *expression);
void expression_free(Expression *expression);

/* The next name or number, which may be empty. */
Slice take_atom(Slice *rest);

#endif
