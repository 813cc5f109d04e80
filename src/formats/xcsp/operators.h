/* The operators of XCSP's expressions, for the files that parse, evaluate and analyse them. */
#ifndef FORMATS_XCSP_OPERATORS_H
#define FORMATS_XCSP_OPERATORS_H

#include "formats/xcsp/expression.h"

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
    OP_REMAINDER,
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

struct Operator {
    const char *name;
    Opcode code;
    uint32_t fewest, most; /* operands */
};

/* Terms stand in prefix order, so each operand follows the whole of the one before. */
#define FOR_OPERANDS(operand, term)                                                                \
    for (const Term *(operand) = (term) + 1; (operand) < (term) + (term)->size;                    \
         (operand) += (operand)->size)

/* False if it is undefined or overflows. */
bool term_value(const Term *term, const int64_t *labels, int64_t *value);

#endif
