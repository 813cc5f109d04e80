/* A parsed formula, and its conversion to clauses or tables. */
#ifndef FORMATS_TYPED_FORMULA_TREE_H
#define FORMATS_TYPED_FORMULA_TREE_H

#include "formats/typed/formula_lexer.h"
#include "formats/xcsp/model.h"

enum {
    MAX_FORMULA_DEPTH = 1000,
    MAX_EXPANDED_CLAUSES = 100000, /* from one conjunct */
    MAX_EXPANSION_WORK = 50000000  /* literals written on the way, in the whole file */
};

#define NO_NODE UINT32_MAX

/* A name, TOKEN_TRUE, TOKEN_AND or TOKEN_OR of any number of operands, or TOKEN_XOR of two.
 * TOKEN_AT_LEAST holds when `number` of its operands do. A TOKEN_FUNCTION compares or computes. */
typedef struct {
    TokenKind kind;
    bool negated;
    Variable variable;
    uint32_t first, next; /* its first operand, and its own next sibling */
    uint32_t depth;
    bool is_comparison;   /* the node itself is a comparison or an alldifferent */
    bool has_comparison;  /* the node or one below it is a comparison */
    bool is_symbolic;     /* a named value such as red, or a variable with such values */
    const char *function; /* as XCSP calls it */
    int64_t number;
} Node;

typedef struct {
    Builder *builder;
    VECTOR(Node) nodes;
    VECTOR(uint64_t) seen; /* by literal: the last clause it was put in */
    uint64_t clause_number, work;
    VECTOR(bool) is_declared; /* by variable: `in` gave it values; ends at the last such */
    Model model;
} Tree;

static inline bool is_declared(const Tree *tree, Variable v)
{
    return v < tree->is_declared.count && tree->is_declared.items[v];
}

/* See TextMode. */
static inline bool has_old_rules(const Tree *tree)
{
    return tree->model.reader->options.has_old_rules;
}

/* These two set the error, and return false. tree_expected also moves `rest` to the token that it
 * found instead of `wanted`. */
bool tree_too_deep(const Tree *tree);
bool tree_expected(const Tree *tree, Slice *rest, const char *wanted);
void tree_warn(const Tree *tree, const char *spot, Phrase warning);
/* " (did you mean ann?)", among the declared variables and the named values; or nothing. */
Phrase tree_nearest_name(const Tree *tree, Slice name);

bool tree_add_node(Tree *tree, Node node, uint32_t *index);
/* Adds constraints with exactly the solutions of this node, and no new variable: for each part of
 * an "and", clauses, or a table if it has a comparison. */
bool tree_add_constraints(Tree *tree, uint32_t node);
bool tree_add_table(Tree *tree, uint32_t node);
/* Is the node a clause as it was typed? tree_is_cnf also accepts an "and" of clauses. */
bool tree_is_clause(const Tree *tree, uint32_t node);
bool tree_is_cnf(const Tree *tree, uint32_t node);
void tree_free(Tree *tree);

#endif
