#include "formats/xcsp/expression.h"

#include <stdlib.h>

#include "formats/xcsp/operators.h"

#define ANY UINT32_MAX

static const Operator operators[] = {
    {"neg", OP_NEG, 1, 1},
    {"abs", OP_ABS, 1, 1},
    {"sqr", OP_SQR, 1, 1},
    {"add", OP_ADD, 1, ANY},
    {"sub", OP_SUB, 2, 2},
    {"mul", OP_MUL, 1, ANY},
    {"div", OP_DIV, 2, 2},
    {"mod", OP_MOD, 2, 2},
    {"pow", OP_POW, 2, 2},
    {"min", OP_MIN, 1, ANY},
    {"max", OP_MAX, 1, ANY},
    {"dist", OP_DIST, 2, 2},
    {"lt", OP_LT, 2, 2},
    {"le", OP_LE, 2, 2},
    {"ge", OP_GE, 2, 2},
    {"gt", OP_GT, 2, 2},
    {"eq", OP_EQ, 2, ANY},
    {"ne", OP_NE, 2, ANY},
    {"in", OP_IN, 2, 2},
    {"notin", OP_NOTIN, 2, 2},
    {"not", OP_NOT, 1, 1},
    {"and", OP_AND, 1, ANY},
    {"or", OP_OR, 1, ANY},
    {"xor", OP_XOR, 1, ANY},
    {"iff", OP_IFF, 2, ANY},
    {"imp", OP_IMP, 2, 2},
    {"if", OP_IF, 3, 3},
    {"set", OP_SET, 0, ANY},
    {REMAINDER, OP_REMAINDER, 2, 2},
};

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

bool expression_column(Expression *expression, Variable v, Term *term, Error *error)
{
    while (term->column < expression->scope.count && expression->scope.items[term->column] != v)
        term->column++;
    if (term->column == MAX_EXPRESSION_DEPTH)
        return FAIL(error, "the expression passes the limit of %d variables", MAX_EXPRESSION_DEPTH);
    return term->column++ < expression->scope.count || VECTOR_PUSH(&expression->scope, v) ||
           out_of_memory(error);
}

static bool parse_leaf(Parser *parser, Slice atom, Term *term)
{
    Expression *const expression = parser->expression;
    Error *const error = parser->builder->error;
    Variable v = 0;
    if (!names_find(&parser->builder->names, atom, &v)) {
        uint32_t symbol = 0;
        const bool is_symbol = names_find(&parser->builder->symbols, atom, &symbol);
        term->constant = is_symbol ? symbol : slice_is(atom, "true");
        if (atom.length == 0)
            return FAIL(error, "the expression lacks an operand before '%.*s'",
                        QUOTED(parser->rest));
        if (!is_symbol && !slice_is(atom, "true") && !slice_is(atom, "false") &&
            !parse_integer(atom, &term->constant))
            return FAIL(error, "'%.*s' is neither a declared variable nor a whole number",
                        QUOTED(atom));
        return llabs(term->constant) < INT64_MAX / 2 ||
               FAIL(error, "the number %.*s is too large", QUOTED(atom));
    }
    return expression_column(expression, v, term, error);
}

const Operator *find_operator(Slice name)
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
