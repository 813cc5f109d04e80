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
    const char *blame; /* where the line of an error is */
} Parser;

static inline Node *node_at(Parser *parser, uint32_t index)
{
    return &parser->tree.nodes.items[index];
}

/* These three complete an error, and return false. */
bool parser_point_at(Parser *parser, const char *spot);
bool parser_expected(Parser *parser, const char *what);
bool parser_too_deep(Parser *parser);

/* To the next token, over the end of a line where the formula goes on. */
void parser_advance(Parser *parser);
/* Makes `*left` the node for "left OPERATOR right": a -> b is ~a | b, and a <-> b is ~(a xor b). */
bool parser_combine(Parser *parser, Token token, uint32_t *left, uint32_t right);
/* One more operand of an "and" or an "or", which stays one node however long it gets. */
void parser_append(Parser *parser, uint32_t node, uint32_t last_operand, uint32_t operand);
/* Returns the bracket that it has passed. */
Slice parser_open_bracket(Parser *parser);
bool parser_close_bracket(Parser *parser, Slice open);
/* Past a word that an operand must follow, even on the next line. */
void parser_advance_to_operand(Parser *parser);
/* The text from the next token on. */
Slice parser_upcoming(const Parser *parser);
/* After relations.c has read up to `rest`, or failed there. */
bool parser_resume(Parser *parser, bool is_read, Slice rest);
/* These words are names, unless what follows could not follow a name. */
bool parser_is_at_word(const Parser *parser, const char *words, bool needs_bracket);

#endif
