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

/* A zeroed Expression is empty. Each expression_parse reuses its memory. */
typedef struct {
    VECTOR(Term) terms;
    VECTOR(Variable) scope; /* each variable once */
} Expression;

typedef enum { TRUTH_NO, TRUTH_YES, TRUTH_OVERFLOW } Truth;

/* Names in the text are looked up among the builder's variables and symbols. */
bool expression_parse(Expression *expression, Slice text, const Builder *builder);
/* For code that builds terms without parsing. NULL for an unknown name. */
const Operator *find_operator(Slice name);
/* Makes the term stand for this variable, which joins the scope if it is new. */
bool expression_column(Expression *expression, Variable v, Term *term, Error *error);
/* `labels` has a value for each variable, in the scope's order. A comparison with an undefined
 * side, such as x/0, is false. */
Truth expression_holds(const Expression *expression, const int64_t *labels);
/* About how many terms one call of expression_holds evaluates, at most. */
double expression_cost(const Expression *expression);

/* By place in the scope: the least and the greatest label that each variable may still take. */
typedef struct {
    int64_t *low, *high;
} LabelRanges;

typedef enum { UNDECIDED, SURELY_HOLDS, SURELY_FAILS } Certainty;

/* Does the expression hold, or fail, for all labels within the ranges? The test is cautious, and
 * may say UNDECIDED even then. */
Certainty expression_certainty(const Expression *expression, const LabelRanges *ranges);

/* With `holds_inside`, the expression holds when its total lies from `low` to `high`. Without it,
 * the expression holds when the total lies outside. */
typedef struct {
    int64_t low, high;
    bool holds_inside;
} Bounds;

/* Does the expression compare a sum with a constant or another sum, where each part of a sum has at
 * most one variable? If so, `bounds` are for its expression_total. */
bool expression_bounds_a_sum(const Expression *expression, Bounds *bounds);
/* For an expression that bounds a sum: its left side minus its right side, or just the left side if
 * the right is a set. False if that is undefined or overflows. */
bool expression_total(const Expression *expression, const int64_t *labels, int64_t *total);
/* Is it just ne(x,y)? */
bool expression_is_differ(const Expression *expression);
void expression_free(Expression *expression);

/* The next name or number, which may be empty. */
Slice take_atom(Slice *rest);

#endif
