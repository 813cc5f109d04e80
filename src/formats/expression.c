#include "formats/expression.h"

#include <stdlib.h>

typedef enum {
    /* Integers to an integer. */
    OP_NEG,
    OP_ABS,
    OP_SQR,
    OP_ADD,
    OP_SUB,
    OP_MUL,
    OP_DIV,
    OP_MOD,
    OP_POW,
    OP_MIN,
    OP_MAX,
    OP_DIST,
    /* Integers to a truth value. */
    OP_LT,
    OP_LE,
    OP_GE,
    OP_GT,
    OP_EQ,
    OP_NE,
    OP_IN,
    OP_NOTIN,
    /* Truth values to a truth value. */
    OP_NOT,
    OP_AND,
    OP_OR,
    OP_XOR,
    OP_IFF,
    OP_IMP,
    OP_IF,
    OP_SET
} Opcode;

#define ANY UINT32_MAX

struct Operator {
    const char *name;
    Opcode code;
    uint32_t fewest, most; /* operands */
};

static const Operator operators[] = {
    {"neg", OP_NEG, 1, 1},   {"abs", OP_ABS, 1, 1},     {"sqr", OP_SQR, 1, 1},
    {"add", OP_ADD, 1, ANY}, {"sub", OP_SUB, 2, 2},     {"mul", OP_MUL, 1, ANY},
    {"div", OP_DIV, 2, 2},   {"mod", OP_MOD, 2, 2},     {"pow", OP_POW, 2, 2},
    {"min", OP_MIN, 1, ANY}, {"max", OP_MAX, 1, ANY},   {"dist", OP_DIST, 2, 2},
    {"lt", OP_LT, 2, 2},     {"le", OP_LE, 2, 2},       {"ge", OP_GE, 2, 2},
    {"gt", OP_GT, 2, 2},     {"eq", OP_EQ, 2, ANY},     {"ne", OP_NE, 2, ANY},
    {"in", OP_IN, 2, 2},     {"notin", OP_NOTIN, 2, 2}, {"not", OP_NOT, 1, 1},
    {"and", OP_AND, 1, ANY}, {"or", OP_OR, 1, ANY},     {"xor", OP_XOR, 1, ANY},
    {"iff", OP_IFF, 2, ANY}, {"imp", OP_IMP, 2, 2},     {"if", OP_IF, 3, 3},
    {"set", OP_SET, 0, ANY},
};

/* Parsing. */

typedef struct {
    Expression *expression;
    const Builder *builder;
    Slice rest;
} Parser;

Slice take_atom(Slice *rest)
{
    *rest = slice_trim(*rest);
    Slice atom = {rest->start, 0};
    for (; atom.length < rest->length; atom.length++) {
        const char c = atom.start[atom.length];
        if (c == '(' || c == ')' || c == ',' || is_space(c))
            break;
    }
    *rest = slice_skip(*rest, atom.length);
    return atom;
}

static bool accept(Parser *parser, const char *symbol)
{
    parser->rest = slice_trim(parser->rest);
    return take_prefix(&parser->rest, symbol);
}

static bool parse_leaf(Parser *parser, Slice atom, Term *term)
{
    Expression *const expression = parser->expression;
    Error *const error = parser->builder->error;
    Variable v = 0;
    if (!names_find(&parser->builder->names, atom, &v)) {
        term->constant = slice_is(atom, "true");
        if (atom.length == 0)
            return FAIL(error, "the expression lacks an operand before '%.*s'",
                        QUOTED(parser->rest));
        if (!slice_is(atom, "true") && !slice_is(atom, "false") &&
            !parse_integer(atom, &term->constant))
            return FAIL(error, "'%.*s' is neither a declared variable nor a whole number",
                        QUOTED(atom));
        return llabs(term->constant) < INT64_MAX / 2 ||
               FAIL(error, "the number %.*s is too large", QUOTED(atom));
    }
    while (term->column < expression->scope.count && expression->scope.items[term->column] != v)
        term->column++;
    if (term->column == MAX_EXPRESSION_DEPTH)
        return FAIL(error, "the expression passes the limit of %d variables", MAX_EXPRESSION_DEPTH);
    return term->column++ < expression->scope.count || VECTOR_PUSH(&expression->scope, v) ||
           out_of_memory(error);
}

static const Operator *find_operator(Slice name)
{
    for (size_t k = 0; k < LENGTH(operators); k++)
        if (slice_is(name, operators[k].name))
            return &operators[k];
    return NULL;
}

static bool parse_term(Parser *parser, uint32_t depth, bool wants_set)
{
    Expression *const expression = parser->expression;
    Error *const error = parser->builder->error;
    const Slice atom = take_atom(&parser->rest);
    const size_t index = expression->terms.count;
    Term term = {0};
    if (depth > MAX_EXPRESSION_DEPTH)
        return FAIL(error, "the expression is nested past the limit of %d levels",
                    MAX_EXPRESSION_DEPTH);
    if (!VECTOR_PUSH(&expression->terms, term))
        return out_of_memory(error);

    if (accept(parser, "(")) {
        term.function = find_operator(atom);
        if (!term.function)
            return FAIL(error, "the operator '%.*s' is not supported", QUOTED(atom));
        const bool takes_set = term.function->code == OP_IN || term.function->code == OP_NOTIN;
        for (; !accept(parser, ")"); term.operands++) {
            if (term.operands > 0 && !accept(parser, ","))
                return FAIL(error, "expected ',' or ')' in %s(…), before '%.*s'",
                            term.function->name, QUOTED(parser->rest));
            if (!parse_term(parser, depth + 1, takes_set && term.operands == 1))
                return false;
        }
        if (term.operands < term.function->fewest || term.operands > term.function->most)
            return FAIL(error, "%s cannot take %u operand%s", term.function->name, term.operands,
                        plural(term.operands));
    } else if (!parse_leaf(parser, atom, &term)) {
        return false;
    }
    if (wants_set != (term.function && term.function->code == OP_SET))
        return FAIL(error, "set(…) belongs second in in(…) or notin(…), and only there");
    term.size = (uint32_t)(expression->terms.count - index);
    expression->terms.items[index] = term;
    return true;
}

bool expression_parse(Expression *expression, Slice text, const Builder *builder)
{
    Parser parser = {expression, builder, text};
    expression->terms.count = expression->scope.count = 0;
    if (!parse_term(&parser, 0, false))
        return false;
    return slice_trim(parser.rest).length == 0 ||
           FAIL(builder->error, "unexpected '%.*s' after the expression", QUOTED(parser.rest));
}

bool expression_is_differ(const Expression *expression)
{
    const Operator *const function = expression->terms.items[0].function;
    return function && function->code == OP_NE && expression->terms.count == 3 &&
           expression->scope.count == 2;
}

void expression_free(Expression *expression)
{
    free(expression->terms.items);
    free(expression->scope.items);
}

/* Evaluation. */

#define UNDEFINED INT64_MIN

typedef struct {
    const int64_t *labels;
    bool overflowed;
} Context;

static int64_t evaluate(const Term *term, Context *context);

static int64_t multiply(int64_t a, int64_t b, Context *context)
{
    context->overflowed |= __builtin_mul_overflow(a, b, &a);
    return a;
}

static int64_t power(int64_t base, int64_t exponent, Context *context)
{
    if (exponent < 0)
        return UNDEFINED;
    int64_t result = 1;
    /* Beyond 64 it either overflows or only the parity matters. */
    for (exponent = MIN(exponent, 64 + exponent % 2); exponent > 0; exponent--)
        result = multiply(result, base, context);
    return result;
}

/* Division rounds towards zero, as in the reference tools. */
static int64_t arithmetic(Opcode code, int64_t a, int64_t b, Context *context)
{
    switch (code) {
    case OP_ADD: context->overflowed |= __builtin_add_overflow(a, b, &a); return a;
    case OP_SUB: context->overflowed |= __builtin_sub_overflow(a, b, &a); return a;
    case OP_DIST: context->overflowed |= __builtin_sub_overflow(MAX(a, b), MIN(a, b), &a); return a;
    case OP_MUL: return multiply(a, b, context);
    case OP_DIV: return b == 0 ? UNDEFINED : a / b;
    case OP_MOD: return b == 0 ? UNDEFINED : a % b;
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
    const Term *operand = term + 1;
    if (term->function->code == OP_IMP)
        return !is_true(operand, context) || is_true(operand + operand->size, context);
    uint32_t count = 0;
    for (uint32_t k = 0; k < term->operands; k++, operand += operand->size)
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
