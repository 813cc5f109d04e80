/* Evaluating XCSP's expressions. */
#include <stdlib.h>

#include "formats/xcsp/operators.h"

/* The value of x/0. A result that really is −2⁶³ counts as an overflow, so the two cannot be
 * confused. */
#define UNDEFINED INT64_MIN

typedef struct {
    const int64_t *labels;
    bool overflowed;
} Context;

static int64_t evaluate(const Term *term, Context *context);

static int64_t checked(bool has_overflowed, const int64_t *result, Context *context)
{
    context->overflowed |= has_overflowed || *result == UNDEFINED;
    return *result;
}

static int64_t multiply(int64_t a, int64_t b, Context *context)
{
    return checked(__builtin_mul_overflow(a, b, &a), &a, context);
}

/* XCSP3's reference tools take the real power and round it towards zero, which for 0 to a negative
 * exponent gives their largest integer. */
static int64_t power(int64_t base, int64_t exponent, Context *context)
{
    if (exponent < 0 && llabs(base) != 1)
        return base == 0 ? INT64_MAX : 0;
    int64_t result = 1;
    /* An exponent above 64 overflows unless the base is 0, 1 or −1, and then only its parity
     * matters. So the loop can stop at 64 or 65. */
    for (exponent = MIN(llabs(exponent), 64 + llabs(exponent) % 2); exponent > 0; exponent--)
        result = multiply(result, base, context);
    return result;
}

/* Division rounds towards zero, as in the reference tools. */
static int64_t arithmetic(Opcode code, int64_t a, int64_t b, Context *context)
{
    switch (code) {
    case OP_ADD: return checked(__builtin_add_overflow(a, b, &a), &a, context);
    case OP_SUB: return checked(__builtin_sub_overflow(a, b, &a), &a, context);
    case OP_DIST: return checked(__builtin_sub_overflow(MAX(a, b), MIN(a, b), &a), &a, context);
    case OP_MUL: return multiply(a, b, context);
    case OP_DIV: return b == 0 ? UNDEFINED : a / b;
    case OP_MOD: return b == 0 ? UNDEFINED : a % b;
    case OP_REMAINDER:
        return b == 0 ? UNDEFINED : a % b + (a % b != 0 && (a < 0) != (b < 0) ? b : 0);
    case OP_POW: return power(a, b, context);
    case OP_MIN: return MIN(a, b);
    default: return MAX(a, b);
    }
}

static int64_t evaluate_arithmetic(const Term *term, Context *context)
{
    const Opcode code = term->function->code;
    const Term *operand = term + 1;
    int64_t result = evaluate(operand, context);
    for (uint32_t k = 1; k < term->operands && result != UNDEFINED; k++) {
        operand += operand->size;
        const int64_t next = evaluate(operand, context);
        result = next == UNDEFINED ? next : arithmetic(code, result, next, context);
    }
    if (result == UNDEFINED || code > OP_SQR)
        return result;
    return code == OP_NEG   ? -result
           : code == OP_ABS ? llabs(result)
                            : multiply(result, result, context);
}

/* How many of these terms have the value. */
static uint32_t count_equal(const Term *term, uint32_t count, int64_t value, Context *context)
{
    uint32_t equal = 0;
    for (; count > 0; count--, term += term->size)
        equal += evaluate(term, context) == value;
    return equal;
}

static bool all_differ(const Term *term, uint32_t count, Context *context)
{
    for (; count > 0; count--, term += term->size) {
        const int64_t value = evaluate(term, context);
        if (value == UNDEFINED || count_equal(term + term->size, count - 1, value, context) > 0)
            return false;
    }
    return true;
}

static bool evaluate_relation(const Term *term, Context *context)
{
    const Opcode code = term->function->code;
    const Term *const second = term + 1 + term[1].size;
    if (term->operands > 2 && code == OP_NE)
        return all_differ(term + 1, term->operands, context);
    const int64_t a = evaluate(term + 1, context);
    if (a == UNDEFINED)
        return false;
    if (code == OP_EQ)
        return count_equal(second, term->operands - 1, a, context) == term->operands - 1;
    if (code == OP_IN || code == OP_NOTIN)
        return (count_equal(second + 1, second->operands, a, context) > 0) == (code == OP_IN);
    const int64_t b = evaluate(second, context);
    return b != UNDEFINED && (code == OP_LT   ? a < b
                              : code == OP_LE ? a <= b
                              : code == OP_GE ? a >= b
                              : code == OP_GT ? a > b
                                              : a != b);
}

static bool is_true(const Term *term, Context *context)
{
    const int64_t value = evaluate(term, context);
    return value != 0 && value != UNDEFINED;
}

static bool evaluate_logic(const Term *term, Context *context)
{
    if (term->function->code == OP_IMP)
        return !is_true(term + 1, context) || is_true(term + 1 + term[1].size, context);
    uint32_t count = 0;
    FOR_OPERANDS (operand, term)
        count += is_true(operand, context);
    switch (term->function->code) {
    case OP_NOT: return count == 0;
    case OP_AND: return count == term->operands;
    case OP_OR: return count > 0;
    case OP_XOR: return count % 2 == 1;
    default: return count == 0 || count == term->operands;
    }
}

static int64_t evaluate(const Term *term, Context *context)
{
    if (!term->function)
        return term->column > 0 ? context->labels[term->column - 1] : term->constant;
    if (term->function->code <= OP_DIST)
        return evaluate_arithmetic(term, context);
    if (term->function->code <= OP_NOTIN)
        return evaluate_relation(term, context);
    if (term->function->code <= OP_IMP)
        return evaluate_logic(term, context);
    const Term *const then = term + 1 + term[1].size;
    return evaluate(is_true(term + 1, context) ? then : then + then->size, context);
}

Truth expression_holds(const Expression *expression, const int64_t *labels)
{
    Context context = {labels, false};
    const bool holds = is_true(expression->terms.items, &context);
    return context.overflowed ? TRUTH_OVERFLOW : holds ? TRUTH_YES : TRUTH_NO;
}

bool term_value(const Term *term, const int64_t *labels, int64_t *value)
{
    Context context = {labels, false};
    *value = evaluate(term, &context);
    return !context.overflowed && *value != UNDEFINED;
}

static double term_cost(const Term *term)
{
    enum { POWER_COST = 16 };
    if (!term->function)
        return 1;
    /* all_differ evaluates an operand once more for each one before it. */
    const bool repeats = term->function->code == OP_NE && term->operands > 2;
    double cost = term->function->code == OP_POW ? POWER_COST : 1;
    double times = 1;
    FOR_OPERANDS (operand, term) {
        cost += times * term_cost(operand);
        times += repeats;
    }
    return cost;
}

double expression_cost(const Expression *expression)
{
    return term_cost(expression->terms.items);
}
