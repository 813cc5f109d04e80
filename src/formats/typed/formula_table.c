/* A formula with a comparison in it becomes one table, by way of an XCSP expression. */
#include "formats/typed/formula_tree.h"

enum { MOST_TERMS = 100000 };

static const char *function_of(const Node *node)
{
    switch (node->kind) {
    case TOKEN_AND: return "and";
    case TOKEN_OR: return "or";
    case TOKEN_XOR: return "xor";
    case TOKEN_AT_LEAST: return "add";
    default: return node->function;
    }
}

/* Appends a term, and sets `place` to its index, for end_term. */
static bool begin_term(Tree *tree, const char *function, int64_t constant, size_t *place)
{
    Expression *const expression = &tree->model.expression;
    const Term term = {.function = function ? find_operator(slice_of(function)) : NULL,
                       .size = 1,
                       .constant = constant};
    *place = expression->terms.count;
    if (*place == MOST_TERMS)
        return FAIL(tree->builder->error, "this passes the limit of %d terms; split it up",
                    MOST_TERMS);
    return VECTOR_PUSH(&expression->terms, term) || out_of_memory(tree->builder->error);
}

static bool end_term(Tree *tree, size_t place, uint32_t operands)
{
    Expression *const expression = &tree->model.expression;
    expression->terms.items[place].operands = operands;
    expression->terms.items[place].size = (uint32_t)(expression->terms.count - place);
    return true;
}

static bool write_node(Tree *tree, uint32_t index);

/* Writes the node's terms without its negation. For TOKEN_AT_LEAST that is just the sum of the
 * operands, which write_node compares with the threshold. */
static bool write_body(Tree *tree, const Node *node)
{
    Expression *const expression = &tree->model.expression;
    size_t place = 0;
    uint32_t operands = 0;
    if (!begin_term(tree, function_of(node), node->kind == TOKEN_TRUE ? 1 : node->number, &place))
        return false;
    if (node->kind == TOKEN_NAME)
        return expression_column(expression, node->variable, &expression->terms.items[place],
                                 tree->builder->error);
    for (uint32_t k = function_of(node) ? node->first : NO_NODE; k != NO_NODE;
         k = tree->nodes.items[k].next, operands++)
        if (!write_node(tree, k))
            return false;
    return end_term(tree, place, operands);
}

static bool write_node(Tree *tree, uint32_t index)
{
    const Node *const node = &tree->nodes.items[index];
    size_t place = 0;
    if (node->kind == TOKEN_AT_LEAST)
        return begin_term(tree, node->negated ? "lt" : "ge", 0, &place) && write_body(tree, node) &&
               begin_term(tree, NULL, node->number, &(size_t){0}) && end_term(tree, place, 2);
    if (node->negated)
        return begin_term(tree, "not", 0, &place) && write_body(tree, node) &&
               end_term(tree, place, 1);
    return write_body(tree, node);
}

bool tree_add_table(Tree *tree, uint32_t node)
{
    Model *const model = &tree->model;
    model->expression.terms.count = model->expression.scope.count = 0;
    model->is_counting = true; /* a first pass only checks the limits on work */
    const bool is_affordable = write_node(tree, node) && model_add_expression(model);
    model->is_counting = false;
    return is_affordable && model_add_expression(model);
}
