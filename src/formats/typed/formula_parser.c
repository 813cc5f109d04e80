#include "formats/typed/formula_parser.h"

#include "formats/typed/formula_errors.h"
#include "formats/typed/signs.h"

bool parser_point_at(Parser *parser, const char *spot)
{
    quote_spot(parser->reader->text, spot, parser->reader->builder.error);
    parser->blame = spot;
    return false;
}

bool parser_expected(Parser *parser, const char *what)
{
    const Token found = parser->token;
    Error *const error = parser->reader->builder.error;
    if (found.kind == TOKEN_END || is_newline(found)) {
        *error =
            phrase("expected %s, but the %s ends", what, is_newline(found) ? "line" : "formula");
        return parser_point_at(parser, parser->last.start + parser->last.length);
    }
    *error = phrase("expected %s, but found '%.*s'%s", what, QUOTED(found.text),
                    hint_for(parser_upcoming(parser)));
    return parser_point_at(parser, found.text.start);
}

static Token take_next(const Parser *parser, Slice *rest)
{
    return parser->is_algebra ? take_algebra_token(rest) : take_token(rest);
}

/* At the start of a line, "or (a)" goes on with the line before, but "Or(a, b)" is a formula. */
static bool starts_call(const Parser *parser, Token word, Slice rest)
{
    return is_word(word) &&
           (opens_list(rest) || (slice_starts_with(rest, "(") && parser->has_calls));
}

/* Does a line that starts with `next` continue the line before? "| a" does, but "|x - y| = 1" is a
 * new comparison. */
static bool goes_on_with(const Parser *parser, Token next, Slice further)
{
    return is_binary(next) && !starts_call(parser, next, further) &&
           !(slice_is(next.text, "|") &&
             is_comparison(&parser->tree, text_from(parser->reader->text, next.text.start)));
}

void parser_advance(Parser *parser)
{
    Slice *const rest = &parser->reader->rest;
    const bool wants_operand = parser->token.kind <= TOKEN_NOT;
    parser->last = parser->token.text;
    parser->token = take_next(parser, rest);
    if (!is_newline(parser->token))
        return;
    Slice further = *rest;
    Token next = parser->token;
    while (is_newline(next)) {
        *rest = further;
        next = take_next(parser, &further);
    }
    if (wants_operand || parser->brackets > 0 || goes_on_with(parser, next, further)) {
        parser->token = next;
        *rest = further;
    }
}

bool parser_too_deep(Parser *parser)
{
    tree_too_deep(&parser->tree);
    return parser_point_at(parser, parser->last.start);
}

bool parser_combine(Parser *parser, Token token, uint32_t *left, uint32_t right)
{
    const TokenKind kind = token.kind;
    Node both = {.kind = kind == TOKEN_IMPLIES                        ? TOKEN_OR
                         : kind == TOKEN_IFF || kind == TOKEN_DIFFERS ? TOKEN_XOR
                                                                      : kind,
                 .negated = kind == TOKEN_IFF || (token.traits & IS_NEGATED),
                 .first = *left};
    both.has_comparison =
        node_at(parser, *left)->has_comparison || node_at(parser, right)->has_comparison;
    both.depth = 1 + MAX(node_at(parser, *left)->depth, node_at(parser, right)->depth);
    node_at(parser, token.traits & IS_REVERSED ? right : *left)->negated ^= kind == TOKEN_IMPLIES;
    node_at(parser, *left)->next = right;
    return both.depth > MAX_FORMULA_DEPTH ? parser_too_deep(parser)
                                          : tree_add_node(&parser->tree, both, left);
}

void parser_append(Parser *parser, uint32_t node, uint32_t last_operand, uint32_t operand)
{
    node_at(parser, last_operand)->next = operand;
    node_at(parser, node)->has_comparison |= node_at(parser, operand)->has_comparison;
    node_at(parser, node)->depth =
        MAX(node_at(parser, node)->depth, node_at(parser, operand)->depth + 1);
}

Slice parser_open_bracket(Parser *parser)
{
    const Slice open = parser->token.text;
    parser->brackets++;
    parser_advance(parser);
    return open;
}

bool parser_close_bracket(Parser *parser, Slice open)
{
    const char last = open.start[open.length - 1];
    const char *const close = last == '[' ? "]" : last == '{' ? "}" : ")";
    Slice found = parser->token.text;
    take_prefix(&found, "\\");
    if (parser->token.kind == TOKEN_END) {
        *parser->reader->builder.error =
            phrase("expected '%s' to close this bracket, but the formula ends", close);
        return parser_point_at(parser, open.start);
    }
    if (!slice_is(found, close) && !(slice_is(found, "）") && *close == ')'))
        return parser_expected(parser, phrase("an operator or '%s'", close).text);
    parser->brackets--;
    return true;
}

void parser_advance_to_operand(Parser *parser)
{
    parser->token.kind = TOKEN_NOT;
    parser_advance(parser);
}

Slice parser_upcoming(const Parser *parser)
{
    return text_from(parser->reader->text, parser->token.text.start);
}

bool parser_resume(Parser *parser, bool is_read, Slice rest)
{
    if (!is_read)
        return parser_point_at(parser, rest.start);
    parser->reader->rest = rest;
    parser->token = (Token){TOKEN_NAME, {rest.start, 0}, 0};
    return true;
}

bool parser_is_at_word(const Parser *parser, const char *words, bool needs_bracket)
{
    if (parser->token.kind != TOKEN_NAME || !slice_is_among(parser->token.text, words))
        return false;
    const Token next = as_operator(peek_token(parser->reader->rest));
    return slice_is(next.text, "(") ||
           (!needs_bracket &&
            (next.kind == TOKEN_NAME || next.kind == TOKEN_NOT || next.kind == TOKEN_OPEN ||
             next.kind == TOKEN_TRUE || next.kind == TOKEN_FALSE));
}
