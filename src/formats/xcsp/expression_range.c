/* Whether an expression holds while only some of its variables have values, by interval arithmetic:
 * if x is from 1 to 3 and y is 5, then x + y is from 6 to 8, and so x + y < 9 surely holds. */
#include <math.h>

#include "formats/xcsp/operators.h"

#define LARGEST_EXACT 1e15 /* a double holds every whole number up to here */

typedef struct {
    double low, high;
} Interval;

static const Interval anything = {-INFINITY, INFINITY};
static const Interval either = {0, 1};

static Interval truth(bool surely_holds, bool surely_fails)
{
    return (Interval){surely_holds, !surely_fails};
}

static Interval interval_of(const Term *term, const LabelRanges *ranges);

static Interval negated(Interval a)
{
    return (Interval){-a.high, -a.low};
}

static Interval product(Interval a, Interval b)
{
    const double corners[] = {a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high};
    Interval result = {INFINITY, -INFINITY};
    for (size_t k = 0; k < LENGTH(corners); k++)
        result = (Interval){smaller(result.low, corners[k]), larger(result.high, corners[k])};
    return result;
}

static Interval arithmetic(const Term *term, const LabelRanges *ranges)
{
    const Opcode code = term->function->code;
    Interval result = {code == OP_MUL, code == OP_MUL};
    FOR_OPERANDS (operand, term) {
        Interval next = interval_of(operand, ranges);
        if (code == OP_NEG || (code == OP_SUB && operand > term + 1))
            next = negated(next);
        if (isinf(next.low))
            return anything;
        result = code == OP_MUL ? product(result, next)
                                : (Interval){result.low + next.low, result.high + next.high};
        if (result.low < -LARGEST_EXACT || result.high > LARGEST_EXACT)
            return anything;
    }
    return result;
}

static Interval equality(Interval a, Interval b)
{
    return truth(a.low == a.high && b.low == b.high && a.low == b.low,
                 a.high < b.low || b.high < a.low);
}

static Interval opposite(Interval holds)
{
    return (Interval){1 - holds.high, 1 - holds.low};
}

static Interval membership(Interval a, const Term *set, const LabelRanges *ranges)
{
    Interval result = {0, 0};
    FOR_OPERANDS (item, set) {
        const Interval is_equal = equality(a, interval_of(item, ranges));
        result = (Interval){larger(result.low, is_equal.low), larger(result.high, is_equal.high)};
    }
    return result;
}

static Interval relation(const Term *term, const LabelRanges *ranges)
{
    const Opcode code = term->function->code;
    const Term *const second = term + 1 + term[1].size;
    const Interval a = interval_of(term + 1, ranges);
    if (term->operands != 2)
        return either;
    if (code == OP_IN || code == OP_NOTIN)
        return code == OP_IN ? membership(a, second, ranges)
                             : opposite(membership(a, second, ranges));
    const Interval b = interval_of(second, ranges);
    switch (code) {
    case OP_LT: return truth(a.high < b.low, a.low >= b.high);
    case OP_LE: return truth(a.high <= b.low, a.low > b.high);
    case OP_GE: return truth(a.low >= b.high, a.high < b.low);
    case OP_GT: return truth(a.low > b.high, a.high <= b.low);
    default: return code == OP_EQ ? equality(a, b) : opposite(equality(a, b));
    }
}

/* Any number but 0 is true. */
static Interval as_truth(Interval a)
{
    return opposite(equality(a, (Interval){0, 0}));
}

static Interval logic(const Term *term, const LabelRanges *ranges)
{
    const bool is_and = term->function->code == OP_AND;
    double (*const combine)(double a, double b) = is_and ? smaller : larger;
    Interval result = {is_and, is_and};
    FOR_OPERANDS (operand, term) {
        const Interval next = as_truth(interval_of(operand, ranges));
        result = (Interval){combine(result.low, next.low), combine(result.high, next.high)};
    }
    return term->function->code == OP_NOT ? opposite(result) : result;
}

/* For the other operators, nothing is known until all of the term's variables have values. */
static Interval exact_or_anything(const Term *term, const LabelRanges *ranges)
{
    int64_t value = 0;
    for (const Term *part = term; part < term + term->size; part++)
        if (part->column > 0 && ranges->low[part->column - 1] < ranges->high[part->column - 1])
            return anything;
    return term_value(term, ranges->low, &value) && fabs((double)value) <= LARGEST_EXACT
               ? (Interval){(double)value, (double)value}
               : anything;
}

static Interval interval_of(const Term *term, const LabelRanges *ranges)
{
    if (!term->function)
        return term->column == 0 ? exact_or_anything(term, ranges)
                                 : (Interval){(double)ranges->low[term->column - 1],
                                              (double)ranges->high[term->column - 1]};
    const Opcode code = term->function->code;
    if (code == OP_NEG || code == OP_ADD || code == OP_SUB || code == OP_MUL)
        return arithmetic(term, ranges);
    if (code >= OP_LT && code <= OP_NOTIN)
        return relation(term, ranges);
    return code == OP_NOT || code == OP_AND || code == OP_OR ? logic(term, ranges)
                                                             : exact_or_anything(term, ranges);
}

Certainty expression_certainty(const Expression *expression, const LabelRanges *ranges)
{
    const Interval holds = as_truth(interval_of(expression->terms.items, ranges));
    return holds.low > 0 ? SURELY_HOLDS : holds.high < 1 ? SURELY_FAILS : UNDECIDED;
}
