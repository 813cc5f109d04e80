/* The words and symbols of a hand-written formula. */
#ifndef FORMATS_TYPED_FORMULA_LEXER_H
#define FORMATS_TYPED_FORMULA_LEXER_H

#include "problem/builder.h"

typedef enum {
    /* The binary operators, from the loosest to the tightest. */
    TOKEN_IFF,
    TOKEN_IMPLIES,
    TOKEN_OR,
    TOKEN_XOR,
    TOKEN_AND,
    TOKEN_DIFFERS, /* xor, spelt as a comparison */

    TOKEN_NOT,
    TOKEN_PRIME, /* not, after its operand */
    TOKEN_COMMA,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_NAME,
    TOKEN_TRUE,
    TOKEN_FALSE,
    TOKEN_BREAK, /* a new line or a semicolon */
    TOKEN_END,
    TOKEN_UNKNOWN,

    /* Only in a parsed formula. */
    TOKEN_AT_LEAST,
    TOKEN_FUNCTION,
    TOKEN_NUMBER
} TokenKind;

typedef enum {
    IS_REVERSED = 1, /* a <- b */
    IS_NEGATED = 2,  /* nand */
    IS_DISPUTED = 4  /* languages differ on how tightly it binds */
} Traits;

typedef struct {
    TokenKind kind;
    Slice text;
    Traits traits;
} Token;

/* Takes the next token, after any spaces and comments. */
Token take_token(Slice *rest);
/* The same for algebra, where a name is one letter and any digits, or a word such as Cin; + is or;
 * and a prime or a bar negates. */
Token take_algebra_token(Slice *rest);
/* "nand", "nor" and their like are lexed as names. Where only an operator can stand, this turns
 * such a name into its operator. */
Token as_operator(Token token);

/* These take the next token only if it has this kind or this spelling, and say whether they did. */
bool take_kind(Slice *rest, TokenKind kind);
bool take_text(Slice *rest, const char *spelling);
/* True if any newline was skipped. */
bool skip_newlines(Slice *rest);
/* Does a bracket start here that has a comma directly inside it? */
bool opens_list(Slice text);

static inline Token peek_token(Slice text)
{
    return take_token(&text);
}

/* The rest of the text, starting at `spot`. */
static inline Slice text_from(Slice text, const char *spot)
{
    return slice_skip(text, (size_t)(spot - text.start));
}

static inline bool is_binary(Token token)
{
    return token.kind < TOKEN_NOT;
}

static inline bool is_ascii_letter(char byte)
{
    return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
}

static inline bool is_word(Token token)
{
    return token.text.length > 0 && is_ascii_letter(token.text.start[0]);
}

static inline bool is_newline(Token token)
{
    return token.kind == TOKEN_BREAK && token.text.start[0] == '\n';
}

/* Finds or adds the variable that a name stands for: x_{1} is x_1, and x[1, 2] is x[1,2]. */
bool add_variable(Builder *builder, Slice name, Domain domain, Variable *v);
/* NO_VARIABLE if there is none. */
Variable find_variable(const Builder *builder, Slice name);

#endif
