/* Conversion to CNF by distributing "or" over "and". It can grow exponentially, but unlike
 * Tseitin's it brings in no variable, so counts and marginals stay those of what was typed. */
#include "formats/typed/formula_tree.h"

#include <stdlib.h>

#include "base/nearest.h"
#include "formats/typed/formula_errors.h"

#define END_OF_CLAUSE UINT32_MAX

typedef struct {
    VECTOR(Literal) literals; /* each clause is followed by END_OF_CLAUSE */
    size_t count;
} Clauses;

static bool convert(Tree *tree, uint32_t index, bool negated, Clauses *clauses);

static bool put(Tree *tree, Clauses *clauses, Literal literal)
{
    clauses->count += literal == END_OF_CLAUSE;
    if (clauses->count > MAX_EXPANDED_CLAUSES)
        return FAIL(tree->builder->error,
                    "written as clauses, this passes the limit of %d; split it up, or name its "
                    "parts with <->",
                    MAX_EXPANDED_CLAUSES);
    return VECTOR_PUSH(&clauses->literals, literal) || out_of_memory(tree->builder->error);
}

static bool count_work(Tree *tree, size_t work)
{
    tree->work += work;
    return tree->work <= MAX_EXPANSION_WORK ||
           FAIL(tree->builder->error,
                "writing this as clauses passes the limit of %d literals; split it up, or name its "
                "parts with <->",
                MAX_EXPANSION_WORK);
}

/* Adds the clause "a or b", unless it is always true. */
static bool put_union(Tree *tree, const Literal *a, const Literal *b, Clauses *clauses)
{
    const size_t start = clauses->literals.count;
    const uint64_t number = ++tree->clause_number;
    const Literal *const parts[] = {a, b};
    for (size_t k = 0; k < LENGTH(parts); k++)
        for (const Literal *literal = parts[k]; *literal != END_OF_CLAUSE; literal++) {
            if (tree->seen.items[*literal ^ 1] == number) {
                clauses->literals.count = start;
                return true;
            }
            if (tree->seen.items[*literal] != number && !put(tree, clauses, *literal))
                return false;
            tree->seen.items[*literal] = number;
        }
    return put(tree, clauses, END_OF_CLAUSE);
}

static const Literal *next_clause(const Literal *clause)
{
    while (*clause != END_OF_CLAUSE)
        clause++;
    return clause + 1;
}

/* (A1 & A2) | (B1 & B2) = (A1 | B1) & (A1 | B2) & (A2 | B1) & (A2 | B2) */
static bool distribute(Tree *tree, const Clauses *left, const Clauses *right, Clauses *clauses)
{
    if (!count_work(tree,
                    left->count * right->literals.count + right->count * left->literals.count))
        return false;
    const Literal *a = left->literals.items;
    for (size_t i = 0; i < left->count; i++, a = next_clause(a)) {
        const Literal *b = right->literals.items;
        for (size_t j = 0; j < right->count; j++, b = next_clause(b))
            if (!put_union(tree, a, b, clauses))
                return false;
    }
    return true;
}

static Literal literal_in(const Node *node, bool negated)
{
    return literal_of(node->variable, node->negated == negated);
}

/* The "or" of these operands, each negated or not. */
static bool convert_either(Tree *tree, uint32_t first, bool negated, Clauses *clauses)
{
    /* Plain literals go first, into one clause, so that a long one costs only its length. */
    Clauses so_far = {0};
    bool done = true;
    for (uint32_t k = first; done && k != NO_NODE; k = tree->nodes.items[k].next)
        if (tree->nodes.items[k].kind == TOKEN_NAME)
            done = put(tree, &so_far, literal_in(&tree->nodes.items[k], negated));
    done = done && put(tree, &so_far, END_OF_CLAUSE);

    for (uint32_t k = first; done && k != NO_NODE; k = tree->nodes.items[k].next) {
        if (tree->nodes.items[k].kind == TOKEN_NAME)
            continue;
        Clauses operand = {0};
        Clauses product = {0};
        done = convert(tree, k, negated, &operand) && distribute(tree, &so_far, &operand, &product);
        free(operand.literals.items);
        free(so_far.literals.items);
        so_far = product;
    }
    for (size_t k = 0; done && k < so_far.literals.count; k++)
        done = put(tree, clauses, so_far.literals.items[k]);
    free(so_far.literals.items);
    return done;
}

/* a xor b = (a | b) & (~a | ~b), and its negation = (a | ~b) & (~a | b). */
static bool convert_xor(Tree *tree, uint32_t a, bool negated, Clauses *clauses)
{
    bool done = true;
    for (int flip = 0; done && flip < 2; flip++) {
        Clauses left = {0};
        Clauses right = {0};
        done = convert(tree, a, flip, &left) &&
               convert(tree, tree->nodes.items[a].next, flip != negated, &right) &&
               distribute(tree, &left, &right, clauses);
        free(left.literals.items);
        free(right.literals.items);
    }
    return done;
}

/* Adds the "or" of every subset of `size` operands, among the `left` operands from `first` on. */
static bool convert_choices(Tree *tree, uint32_t first, int64_t left, int64_t size, bool negated,
                            Clauses *clauses)
{
    bool done = size > 0 || put(tree, clauses, END_OF_CLAUSE);
    for (uint32_t k = first; done && size > 0 && left >= size; k = tree->nodes.items[k].next) {
        Clauses operand = {0};
        Clauses others = {0};
        done =
            convert(tree, k, negated, &operand) && count_work(tree, 8) &&
            convert_choices(tree, tree->nodes.items[k].next, --left, size - 1, negated, &others) &&
            distribute(tree, &operand, &others, clauses);
        free(operand.literals.items);
        free(others.literals.items);
    }
    return done;
}

/* At least k of n operands hold exactly when every subset of n − k + 1 has a true one. Fewer than k
 * hold exactly when every subset of k has a false one. */
static bool convert_at_least(Tree *tree, const Node *node, bool negated, Clauses *clauses)
{
    int64_t n = 0;
    for (uint32_t k = node->first; k != NO_NODE; k = tree->nodes.items[k].next)
        n++;
    return convert_choices(tree, node->first, n, negated ? node->number : n - node->number + 1,
                           negated, clauses);
}

/* Appends the clauses of the node, or of its negation. */
static bool convert(Tree *tree, uint32_t index, bool negated, Clauses *clauses)
{
    const Node *const node = &tree->nodes.items[index];
    if (node->kind == TOKEN_NAME)
        return put(tree, clauses, literal_in(node, negated)) && put(tree, clauses, END_OF_CLAUSE);
    negated = negated != node->negated;
    if (!count_work(tree, 8)) /* so that work which yields no literal still counts */
        return false;
    if (node->kind == TOKEN_TRUE)
        return !negated || put(tree, clauses, END_OF_CLAUSE);
    if (node->kind == TOKEN_AT_LEAST)
        return convert_at_least(tree, node, negated, clauses);
    if (node->kind == TOKEN_XOR)
        return convert_xor(tree, node->first, negated, clauses);
    if ((node->kind == TOKEN_OR) != negated)
        return convert_either(tree, node->first, negated, clauses);
    for (uint32_t k = node->first; k != NO_NODE; k = tree->nodes.items[k].next)
        if (!convert(tree, k, negated, clauses))
            return false;
    return true;
}

static bool add_conjunct(Tree *tree, uint32_t node)
{
    const uint64_t work_before = tree->work;
    Clauses clauses = {0};
    bool done = convert(tree, node, false, &clauses);
    for (size_t k = 0; done && k < clauses.literals.count; k++) {
        const Literal literal = clauses.literals.items[k];
        done = literal == END_OF_CLAUSE
                   ? builder_end_clause(tree->builder)
                   : builder_literal(tree->builder, literal / 2, literal % 2 == 0);
    }
    /* A conjunct that was a clause already is not charged, so a file may have any number. */
    if (tree->work - work_before <= 8)
        tree->work = work_before;
    free(clauses.literals.items);
    return done;
}

bool tree_add_constraints(Tree *tree, uint32_t node)
{
    while (tree->seen.count < 2 * (size_t)builder_variable_count(tree->builder))
        if (!VECTOR_PUSH(&tree->seen, 0))
            return out_of_memory(tree->builder->error);
    const Node *const root = &tree->nodes.items[node];
    if (root->kind != TOKEN_AND || root->negated)
        return root->has_comparison ? tree_add_table(tree, node) : add_conjunct(tree, node);
    for (uint32_t k = root->first; k != NO_NODE; k = tree->nodes.items[k].next)
        if (!tree_add_constraints(tree, k))
            return false;
    return true;
}

bool tree_is_clause(const Tree *tree, uint32_t node)
{
    const Node *const root = &tree->nodes.items[node];
    if (root->kind != TOKEN_OR || root->negated)
        return root->kind == TOKEN_NAME;
    for (uint32_t k = root->first; k != NO_NODE; k = tree->nodes.items[k].next)
        if (!tree_is_clause(tree, k))
            return false;
    return true;
}

bool tree_is_cnf(const Tree *tree, uint32_t node)
{
    const Node *const root = &tree->nodes.items[node];
    if (root->kind != TOKEN_AND || root->negated)
        return tree_is_clause(tree, node);
    for (uint32_t k = root->first; k != NO_NODE; k = tree->nodes.items[k].next)
        if (!tree_is_cnf(tree, k))
            return false;
    return true;
}

bool tree_too_deep(const Tree *tree)
{
    return FAIL(tree->builder->error, "the formula is nested past the limit of %d levels",
                MAX_FORMULA_DEPTH);
}

bool tree_expected(const Tree *tree, Slice *rest, const char *wanted)
{
    const Token found = peek_token(*rest);
    *rest = text_from(*rest, found.text.start);
    if (found.kind == TOKEN_END || is_newline(found))
        return FAIL(tree->builder->error, "expected %s, but the line ends", wanted);
    return FAIL(tree->builder->error, "expected %s, but found '%.*s'%s", wanted, QUOTED(found.text),
                hint_among_values(*rest));
}

void tree_warn(const Tree *tree, const char *spot, Phrase warning)
{
    Reader *const reader = tree->model.reader;
    reader_note(reader, reader->notes->count < MAX_NOTES ? line_of(reader->text, spot) : 0,
                warning);
}

Phrase tree_nearest_name(const Tree *tree, Slice name)
{
    Nearest nearest = nearest_to(name);
    for (Variable v = 0; v < tree->is_declared.count; v++)
        if (is_declared(tree, v))
            nearest_offer(&nearest, names_get(&tree->builder->names, v));
    for (uint32_t k = 0; k < names_count(&tree->builder->symbols); k++)
        nearest_offer(&nearest, names_get(&tree->builder->symbols, k));
    return nearest_hint(&nearest, "");
}

bool tree_add_node(Tree *tree, Node node, uint32_t *index)
{
    node.next = NO_NODE;
    *index = (uint32_t)tree->nodes.count;
    if (node.depth > MAX_FORMULA_DEPTH)
        return tree_too_deep(tree);
    return VECTOR_PUSH(&tree->nodes, node) || out_of_memory(tree->builder->error);
}

void tree_free(Tree *tree)
{
    free(tree->nodes.items);
    free(tree->seen.items);
    free(tree->is_declared.items);
    model_free(&tree->model);
}
