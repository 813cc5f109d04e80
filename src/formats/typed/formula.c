/* Hand-written formulas, such as "(rain | ~wet) & (wet | sprinkler)".
 *
 * Each line is a formula that must hold. A line goes on inside brackets, and wherever an operator
 * stands before or after the break. From the tightest to the loosest: not, and, xor, or,
 * ->, <->. */
#include <stdlib.h>

#include "formats/typed/formula.h"
#include "formats/typed/formula_tree.h"

typedef struct {
    Reader *reader;
    Tree tree;
    Domain boolean;
    Token token; /* the next one */
    Slice last;  /* the one before it */
    uint32_t brackets, depth;
    const char *blame; /* where the line of an error is */
} Parser;

/* Columns on a terminal, near enough to place a caret in any locale. */
static int display_width(Slice text)
{
    int width = 0;
    while (text.length > 0) {
        const Rune rune = take_rune(&text);
        const bool is_wide = (rune >= 0x1100 && rune <= 0x115F) ||
                             (rune >= 0x2E80 && rune <= 0xD7A3) ||
                             (rune >= 0xF900 && rune <= 0xFAFF) ||
                             (rune >= 0xFF01 && rune <= 0xFF60) || rune >= 0x1F300;
        width += is_wide ? 2 : rune < 0x300 || rune > 0x36F;
    }
    return width;
}

/* Adds the line, or the part of a long one around the spot, with a caret under it. */
static bool point_at(Parser *parser, const char *spot)
{
    enum { CONTEXT = 60 };
    const Slice text = parser->reader->text;
    const char *start = spot;
    while (start > text.start && start[-1] != '\n' &&
           (spot - start < CONTEXT || (*start & 0xC0) == 0x80))
        start--;
    const char *const ellipsis = start > text.start && start[-1] != '\n' ? "…" : "";
    Slice rest = slice_skip(text, (size_t)(start - text.start));
    const Slice line = slice_clip(take_until(&rest, '\n'), 2 * (size_t)CONTEXT);
    phrase_add(parser->reader->builder.error, "\n  %s%.*s\n  %*s^", ellipsis, (int)line.length,
               line.start,
               display_width((Slice){start, (size_t)(spot - start)}) + (*ellipsis != '\0'), "");
    parser->blame = spot;
    return false;
}

static const char *hint_for(Slice found)
{
    if (slice_is(found, "^"))
        return " (write & for and, or xor)";
    if (slice_is_any_case(found, "v") || slice_is(found, "+"))
        return " (write | for or)";
    if (slice_is(found, ",") || slice_is(found, "*") || slice_is(found, "·"))
        return " (write & for and, | for or)";
    if (found.length > 0 && is_digit(found.start[0]))
        return " (for DIMACS, add --format cnf)";
    if (slice_is(found, "="))
        return " (write <-> for equivalence)";
    return "";
}

static bool expected(Parser *parser, const char *what)
{
    const Token found = parser->token;
    Error *const error = parser->reader->builder.error;
    if (found.kind == TOKEN_END) {
        *error = phrase("expected %s, but the formula ends", what);
        return point_at(parser, parser->last.start + parser->last.length);
    }
    *error =
        phrase("expected %s, but found '%.*s'%s", what, QUOTED(found.text), hint_for(found.text));
    return point_at(parser, found.text.start);
}

static bool is_newline(Token token)
{
    return token.kind == TOKEN_BREAK && token.text.start[0] == '\n';
}

static void advance(Parser *parser)
{
    Slice *const rest = &parser->reader->rest;
    const bool wants_operand = parser->token.kind <= TOKEN_NOT;
    parser->last = parser->token.text;
    parser->token = take_token(rest);
    if (!is_newline(parser->token))
        return;
    Slice further = *rest;
    Token next = parser->token;
    while (is_newline(next)) {
        *rest = further;
        next = take_token(&further);
    }
    if (wants_operand || parser->brackets > 0 || next.kind <= TOKEN_AND) {
        parser->token = next;
        *rest = further;
    }
}

static Node *node_at(Parser *parser, uint32_t index)
{
    return &parser->tree.nodes.items[index];
}

static bool add_node(Parser *parser, Node node, uint32_t *index)
{
    node.next = NO_NODE;
    *index = (uint32_t)parser->tree.nodes.count;
    return VECTOR_PUSH(&parser->tree.nodes, node) || out_of_memory(parser->reader->builder.error);
}

static bool too_deep(Parser *parser)
{
    *parser->reader->builder.error =
        phrase("the formula is nested past the limit of %d levels", MAX_FORMULA_DEPTH);
    return point_at(parser, parser->last.start);
}

static bool parse_operators(Parser *parser, TokenKind loosest, uint32_t *node);

static bool parse_bracket(Parser *parser, uint32_t *node)
{
    const Slice open = parser->token.text;
    const char *const close = slice_is(open, "[") ? "]" : slice_is(open, "{") ? "}" : ")";
    parser->brackets++;
    advance(parser);
    if (!parse_operators(parser, TOKEN_IFF, node))
        return false;
    if (parser->token.kind == TOKEN_END) {
        *parser->reader->builder.error =
            phrase("expected '%s' to close this bracket, but the formula ends", close);
        return point_at(parser, open.start);
    }
    if (!slice_is(parser->token.text, close) &&
        !(slice_is(parser->token.text, "）") && *close == ')'))
        return expected(parser, phrase("an operator or '%s'", close).text);
    parser->brackets--;
    return true;
}

static bool parse_operand(Parser *parser, uint32_t *node)
{
    bool negated = false;
    for (; parser->token.kind == TOKEN_NOT; advance(parser))
        negated = !negated;

    const Token token = parser->token;
    Node leaf = {.kind = TOKEN_TRUE, .negated = token.kind == TOKEN_FALSE};
    if (token.kind == TOKEN_NAME) {
        leaf.kind = TOKEN_NAME;
        if (!builder_named(&parser->reader->builder, token.text, parser->boolean, &leaf.variable))
            return point_at(parser, token.text.start);
    } else if (token.kind != TOKEN_OPEN && token.kind != TOKEN_TRUE && token.kind != TOKEN_FALSE) {
        return expected(parser, "a name, 'not' or '('");
    }
    if (!(token.kind == TOKEN_OPEN ? parse_bracket(parser, node) : add_node(parser, leaf, node)))
        return false;
    node_at(parser, *node)->negated ^= negated;
    advance(parser);
    return true;
}

/* Makes `*left` the node for "left OPERATOR right": a -> b is ~a | b, and a <-> b is ~(a xor b). */
static bool combine(Parser *parser, TokenKind kind, uint32_t *left, uint32_t right)
{
    Node both = {.kind = kind == TOKEN_IMPLIES ? TOKEN_OR
                         : kind == TOKEN_IFF   ? TOKEN_XOR
                                               : kind,
                 .negated = kind == TOKEN_IFF,
                 .first = *left};
    both.depth = 1 + MAX(node_at(parser, *left)->depth, node_at(parser, right)->depth);
    node_at(parser, *left)->negated ^= kind == TOKEN_IMPLIES;
    node_at(parser, *left)->next = right;
    return both.depth > MAX_FORMULA_DEPTH ? too_deep(parser) : add_node(parser, both, left);
}

/* Precedence climbing. A run of "and" or of "or" becomes one node, however long. */
static bool parse_operators(Parser *parser, TokenKind loosest, uint32_t *node)
{
    if (++parser->depth > MAX_FORMULA_DEPTH)
        return too_deep(parser);
    if (!parse_operand(parser, node))
        return false;
    uint32_t last_operand = NO_NODE;
    for (TokenKind previous = TOKEN_END;
         parser->token.kind >= loosest && parser->token.kind <= TOKEN_AND;) {
        const TokenKind kind = parser->token.kind;
        uint32_t right = NO_NODE;
        advance(parser);
        if (!parse_operators(parser, kind == TOKEN_IMPLIES ? kind : kind + 1, &right))
            return false;
        if (kind == previous && (kind == TOKEN_AND || kind == TOKEN_OR)) {
            node_at(parser, last_operand)->next = right;
            node_at(parser, *node)->depth =
                MAX(node_at(parser, *node)->depth, node_at(parser, right)->depth + 1);
        } else if (!combine(parser, kind, node, right)) {
            return false;
        }
        previous = kind;
        last_operand = right;
    }
    parser->depth--;
    return true;
}

static bool parse_lines(Parser *parser)
{
    bool has_formula = false;
    for (advance(parser); parser->token.kind != TOKEN_END;) {
        if (parser->token.kind == TOKEN_BREAK) {
            advance(parser);
            continue;
        }
        uint32_t node = NO_NODE;
        parser->blame = parser->token.text.start;
        parser->tree.nodes.count = 0;
        if (!parse_operators(parser, TOKEN_IFF, &node))
            return false;
        if (parser->token.kind != TOKEN_BREAK && parser->token.kind != TOKEN_END)
            return expected(parser, "an operator such as & or |, or the end of the line");
        if (!tree_add_clauses(&parser->tree, node))
            return false;
        has_formula = true;
    }
    return has_formula || READ_FAIL(parser->reader, "there are only comments, and no formula");
}

bool read_formula(Reader *reader)
{
    Parser parser = {.reader = reader,
                     .tree = {.builder = &reader->builder},
                     .token = {TOKEN_BREAK, {reader->text.start, 0}},
                     .blame = reader->text.start};
    const bool done =
        builder_range(&reader->builder, 0, 2, &parser.boolean) && parse_lines(&parser);
    reader->line = 1;
    for (const char *byte = reader->text.start; !done && byte < parser.blame; byte++)
        reader->line += *byte == '\n';
    free(parser.tree.nodes.items);
    free(parser.tree.seen.items);
    return done;
}
