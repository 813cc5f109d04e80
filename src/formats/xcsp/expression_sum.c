/* Recognising an expression that bounds a sum, such as "le(add(mul(2,x),sqr(y)),z)". */
#include "formats/xcsp/operators.h"

/* The number of different variables in the term: 0, 1, or 2 for two or more. */
static uint32_t count_variables(const Term *term)
{
    uint32_t column = 0;
    for (const Term *part = term; part < term + term->size; part++) {
        if (part->column > 0 && column > 0 && part->column != column)
            return 2;
        column = MAX(column, part->column);
    }
    return column > 0;
}

static bool is_sum(const Term *term)
{
    if (count_variables(term) <= 1)
        return true;
    const Opcode code = term->function->code;
    uint32_t varying = 0;
    FOR_OPERANDS (operand, term) {
        if (!is_sum(operand))
            return false;
        varying += count_variables(operand) > 0;
    }
    return code == OP_ADD || code == OP_SUB || code == OP_NEG || (code == OP_MUL && varying == 1);
}

/* Is it set(3,4,5), with no gap? */
static bool is_range(const Term *set, Bounds *bounds)
{
    bounds->low = set->operands > 0 ? set[1].constant : 0;
    bounds->high = bounds->low - 1;
    FOR_OPERANDS (item, set)
        if (item->function || item->column > 0 || item->constant != ++bounds->high)
            return false;
    return true;
}

bool expression_bounds_a_sum(const Expression *expression, Bounds *bounds)
{
    const Term *const root = expression->terms.items;
    if (!root->function || root->operands != 2 || !is_sum(root + 1))
        return false;
    const Term *const right = root + 1 + root[1].size;
    const Opcode code = root->function->code;
    *bounds = (Bounds){.holds_inside = code != OP_NE && code != OP_NOTIN};
    switch (code) {
    case OP_LT: *bounds = (Bounds){INT64_MIN, -1, true}; break;
    case OP_LE: *bounds = (Bounds){INT64_MIN, 0, true}; break;
    case OP_GE: *bounds = (Bounds){0, INT64_MAX, true}; break;
    case OP_GT: *bounds = (Bounds){1, INT64_MAX, true}; break;
    case OP_EQ:
    case OP_NE: break;
    case OP_IN:
    case OP_NOTIN: return is_range(right, bounds);
    default: return false;
    }
    return is_sum(right);
}

bool expression_total(const Expression *expression, const int64_t *labels, int64_t *total)
{
    const Term *const left = expression->terms.items + 1;
    const Term *const right = left + left->size;
    const bool is_set = right->function && right->function->code == OP_SET;
    int64_t subtracted = 0;
    return term_value(left, labels, total) && (is_set || term_value(right, labels, &subtracted)) &&
           !__builtin_sub_overflow(*total, subtracted, total);
}
