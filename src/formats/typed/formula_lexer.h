/* The words and symbols of a hand-written formula. */
#ifndef FORMATS_TYPED_FORMULA_LEXER_H
#define FORMATS_TYPED_FORMULA_LEXER_H

#include "base/text.h"

typedef enum {
    /* The binary operators, from the loosest to the tightest. */
    TOKEN_IFF,
    TOKEN_IMPLIES,
    TOKEN_OR,
    TOKEN_XOR,
    TOKEN_AND,

    TOKEN_NOT,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_NAME,
    TOKEN_TRUE,
    TOKEN_FALSE,
    TOKEN_BREAK, /* a new line or a semicolon */
    TOKEN_END,
    TOKEN_UNKNOWN
} TokenKind;

typedef struct {
    TokenKind kind;
    Slice text;
} Token;

/* Skips spaces and comments. */
Token take_token(Slice *rest);

#endif
