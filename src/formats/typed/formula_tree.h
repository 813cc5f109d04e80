/* A parsed formula, and its conversion to clauses. */
#ifndef FORMATS_TYPED_FORMULA_TREE_H
#define FORMATS_TYPED_FORMULA_TREE_H

#include "formats/typed/formula_lexer.h"
#include "problem/builder.h"

enum {
    MAX_FORMULA_DEPTH = 1000,
    MAX_EXPANDED_CLAUSES = 100000, /* from one conjunct */
    MAX_EXPANSION_WORK = 50000000  /* literals written on the way, in the whole file */
};

#define NO_NODE UINT32_MAX

/* A name, TOKEN_TRUE, TOKEN_AND or TOKEN_OR of any number of operands, or TOKEN_XOR of two. */
typedef struct {
    TokenKind kind;
    bool negated;
    Variable variable;
    uint32_t first, next; /* its first operand, and its own next sibling */
    uint32_t depth;
} Node;

typedef struct {
    Builder *builder;
    VECTOR(Node) nodes;
    VECTOR(uint64_t) seen; /* by literal: the last clause it was put in */
    uint64_t clause_number, work;
} Tree;

/* Adds clauses with exactly the solutions of this node, and no new variable. */
bool tree_add_clauses(Tree *tree, uint32_t node);

#endif
