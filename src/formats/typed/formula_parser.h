/* The steps that the grammar in formula.c is written with. */
#ifndef FORMATS_TYPED_FORMULA_PARSER_H
#define FORMATS_TYPED_FORMULA_PARSER_H

#include "formats/typed/formula_tree.h"

/* "p != q" or "p == q", between two Booleans. */
typedef struct {
    Variable sides[2];
    Slice sign;
} BooleanComparison;

typedef struct {
    Reader *reader;
    Tree tree;
    Domain boolean;
    bool is_algebra;
    bool has_calls, has_warned;
    Token token; /* the next one */
    Slice last;  /* the one before it */
    uint32_t brackets, depth;
    VECTOR(BooleanComparison) compared;
    const char *blame; /* an error is reported at the line of this spot */
} Parser;

static inline Node *node_at(Parser *parser, uint32_t index)
{
    return &parser->tree.nodes.items[index];
}

/* These three complete an error, and return false. */
bool parser_point_at(Parser *parser, const char *spot);
bool parser_expected(Parser *parser, const char *what);
bool parser_too_deep(Parser *parser);

/* Moves to the next token. Newlines are skipped where the formula goes on in the next line. */
void parser_advance(Parser *parser);
/* Makes `*left` the node for "left OPERATOR right": a -> b is ~a | b, and a <-> b is ~(a xor b). */
bool parser_combine(Parser *parser, Token token, uint32_t *left, uint32_t right);
/* Adds an operand to an "and" or an "or" node, so that a long chain does not deepen the tree. */
void parser_append(Parser *parser, uint32_t node, uint32_t last_operand, uint32_t operand);
/* Moves past an opening bracket, and returns it for parser_close_bracket. */
Slice parser_open_bracket(Parser *parser);
bool parser_close_bracket(Parser *parser, Slice open);
/* Moves past a word such as "then", whose operand may be on the next line. */
void parser_advance_to_operand(Parser *parser);
/* The text from the next token on. */
Slice parser_upcoming(const Parser *parser);
/* Goes on at `rest`, after a comparison or a declaration was read up to there. If `is_read` is
 * false, this completes the error at `rest` instead. */
bool parser_resume(Parser *parser, bool is_read, Slice rest);
/* Is the next token one of `words`, such as "if", and used as a keyword? It is if "(" follows, or,
 * without `needs_bracket`, any operand. Otherwise the word is a variable's name. */
bool parser_is_at_word(const Parser *parser, const char *words, bool needs_bracket);

#endif
