/* Hand-written formulas, such as "(rain | ~wet) & (wet | sprinkler)".
 *
 * Each line is a formula that must hold. A line goes on inside brackets, and wherever an operator
 * stands before or after the break. From the tightest to the loosest: not, !=, and, xor, or,
 * ->, <->. An operator can also be called, as in And(a, b). */
#include <stdlib.h>

#include "formats/typed/clause_sets.h"
#include "formats/typed/formula.h"
#include "formats/typed/formula_errors.h"
#include "formats/typed/formula_tree.h"
#include "formats/typed/formula_warnings.h"

typedef struct {
    Reader *reader;
    Tree tree;
    Domain boolean;
    bool is_algebra;
    bool has_calls, has_warned;
    Token token; /* the next one */
    Slice last;  /* the one before it */
    uint32_t brackets, depth;
    const char *blame; /* where the line of an error is */
} Parser;

static bool point_at(Parser *parser, const char *spot)
{
    quote_spot(parser->reader->text, spot, parser->reader->builder.error);
    parser->blame = spot;
    return false;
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

static Token take_next(const Parser *parser, Slice *rest)
{
    return parser->is_algebra ? take_algebra_token(rest) : take_token(rest);
}

/* At the start of a line, "or (a)" goes on with the line before, but "Or(a, b)" is a formula. */
static bool starts_call(const Parser *parser, Token word, Slice rest)
{
    const bool touches = slice_starts_with(rest, "(");
    if (!is_word(word) || take_token(&rest).kind != TOKEN_OPEN)
        return false;
    for (uint32_t depth = 1; depth > 0 && rest.length > 0;) {
        const TokenKind kind = take_token(&rest).kind;
        if (kind == TOKEN_COMMA && depth == 1)
            return true;
        depth += kind == TOKEN_OPEN;
        depth -= kind == TOKEN_CLOSE;
    }
    return touches && parser->has_calls;
}

static void advance(Parser *parser)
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
    if (wants_operand || parser->brackets > 0 ||
        (is_binary(next) && !starts_call(parser, next, further))) {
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

static bool parse_formula(Parser *parser, uint32_t *node);

/* Makes `*left` the node for "left OPERATOR right": a -> b is ~a | b, and a <-> b is ~(a xor b). */
static bool combine(Parser *parser, Token token, uint32_t *left, uint32_t right)
{
    const TokenKind kind = token.kind;
    Node both = {.kind = kind == TOKEN_IMPLIES                        ? TOKEN_OR
                         : kind == TOKEN_IFF || kind == TOKEN_DIFFERS ? TOKEN_XOR
                                                                      : kind,
                 .negated = kind == TOKEN_IFF || (token.traits & IS_NEGATED),
                 .first = *left};
    both.depth = 1 + MAX(node_at(parser, *left)->depth, node_at(parser, right)->depth);
    node_at(parser, token.traits & IS_REVERSED ? right : *left)->negated ^= kind == TOKEN_IMPLIES;
    node_at(parser, *left)->next = right;
    return both.depth > MAX_FORMULA_DEPTH ? too_deep(parser) : add_node(parser, both, left);
}

/* One more operand of an "and" or an "or", which stays one node however long it gets. */
static void append(Parser *parser, uint32_t node, uint32_t last_operand, uint32_t operand)
{
    node_at(parser, last_operand)->next = operand;
    node_at(parser, node)->depth =
        MAX(node_at(parser, node)->depth, node_at(parser, operand)->depth + 1);
}

static bool close_bracket(Parser *parser, Slice open)
{
    const char last = open.start[open.length - 1];
    const char *const close = last == '[' ? "]" : last == '{' ? "}" : ")";
    Slice found = parser->token.text;
    take_prefix(&found, "\\");
    if (parser->token.kind == TOKEN_END) {
        *parser->reader->builder.error =
            phrase("expected '%s' to close this bracket, but the formula ends", close);
        return point_at(parser, open.start);
    }
    if (!slice_is(found, close) && !(slice_is(found, "）") && *close == ')'))
        return expected(parser, phrase("an operator or '%s'", close).text);
    parser->brackets--;
    return true;
}

static bool parse_bracket(Parser *parser, uint32_t *node)
{
    const Slice open = parser->token.text;
    parser->brackets++;
    advance(parser);
    return parse_formula(parser, node) && close_bracket(parser, open);
}

/* And(a, b, c), as SymPy and PyEDA print it. */
static bool parse_call(Parser *parser, uint32_t *node)
{
    const Token call = as_operator(parser->token);
    const bool is_pair = call.kind == TOKEN_IFF || call.kind == TOKEN_IMPLIES;
    parser->has_calls = true;
    advance(parser);
    const Slice open = parser->token.text;
    parser->brackets++;
    advance(parser);
    if (!parse_formula(parser, node))
        return false;
    uint32_t count = 1;
    for (uint32_t last = NO_NODE, next = NO_NODE; parser->token.kind == TOKEN_COMMA; last = next) {
        advance(parser);
        if (!parse_formula(parser, &next))
            return false;
        if (++count > 2 && (call.kind == TOKEN_AND || call.kind == TOKEN_OR))
            append(parser, *node, last, next);
        else if (!combine(parser, call, node, next))
            return false;
    }
    node_at(parser, *node)->negated ^= count == 1 && (call.traits & IS_NEGATED);
    if (!is_pair || count == 2)
        return close_bracket(parser, open);
    *parser->reader->builder.error = phrase("%.*s takes two operands", QUOTED(call.text));
    return point_at(parser, call.text.start);
}

static bool is_at_call(const Parser *parser)
{
    Slice rest = parser->reader->rest;
    return is_word(parser->token) && is_binary(as_operator(parser->token)) &&
           slice_is(take_token(&rest).text, "(");
}

static bool parse_operand(Parser *parser, uint32_t *node)
{
    bool negated = false;
    for (; parser->token.kind == TOKEN_NOT; advance(parser))
        negated = !negated;

    const Token token = parser->token;
    const bool is_call = is_at_call(parser);
    Node leaf = {.kind = TOKEN_TRUE, .negated = token.kind == TOKEN_FALSE};
    if (token.kind == TOKEN_NAME && !is_call) {
        leaf.kind = TOKEN_NAME;
        if (!add_variable(&parser->reader->builder, token.text, parser->boolean, &leaf.variable))
            return point_at(parser, token.text.start);
    } else if (!is_call && token.kind != TOKEN_OPEN && token.kind != TOKEN_TRUE &&
               token.kind != TOKEN_FALSE) {
        return expected(parser, "a name, 'not' or '('");
    }
    if (!(is_call                    ? parse_call(parser, node)
          : token.kind == TOKEN_OPEN ? parse_bracket(parser, node)
                                     : add_node(parser, leaf, node)))
        return false;
    for (advance(parser); parser->token.kind == TOKEN_PRIME; advance(parser))
        negated = !negated;
    node_at(parser, *node)->negated ^= negated;
    return true;
}

/* The operator that comes next. In algebra, operands side by side have an unwritten "and". */
static Token next_operator(const Parser *parser)
{
    const TokenKind kind = parser->token.kind;
    if (parser->is_algebra && (kind == TOKEN_NAME || kind == TOKEN_OPEN || kind == TOKEN_NOT))
        return (Token){TOKEN_AND, {parser->token.text.start, 0}, 0};
    return as_operator(parser->token);
}

/* Of two operators with one operand between them. */
static void warn_if_disputed(Parser *parser, Token before, Token after)
{
    const Token disputed = before.traits & IS_DISPUTED ? before : after;
    if (!is_binary(before) || !is_binary(after) || !(disputed.traits & IS_DISPUTED) ||
        parser->has_warned)
        return;
    const bool is_first_bound =
        before.kind > after.kind || (before.kind == after.kind &&
                                     (before.kind != TOKEN_IMPLIES || before.traits & IS_REVERSED));
    const Slice first = (is_first_bound ? before : after).text;
    const Slice second = (is_first_bound ? after : before).text;
    parser->has_warned = true;
    reader_note(parser->reader, line_of(parser->reader->text, after.text.start),
                phrase("the %s '%.*s' is applied before the '%.*s', which not all languages do; "
                       "brackets would make it plain",
                       is_first_bound ? "earlier" : "later", QUOTED(first), QUOTED(second)));
}

/* Precedence climbing. `before` is the operator whose right operand this is. */
static bool parse_right_of(Parser *parser, Token before, TokenKind loosest, uint32_t *node)
{
    if (++parser->depth > MAX_FORMULA_DEPTH)
        return too_deep(parser);
    if (!parse_operand(parser, node))
        return false;
    warn_if_disputed(parser, before, next_operator(parser));
    uint32_t last_operand = NO_NODE;
    Token previous = {.kind = TOKEN_END};
    for (Token next; is_binary(next = next_operator(parser)) && next.kind >= loosest;) {
        const bool groups_right = next.kind == TOKEN_IMPLIES && !(next.traits & IS_REVERSED);
        uint32_t right = NO_NODE;
        if (next.text.length > 0) {
            parser->token = next;
            advance(parser);
        }
        if (!parse_right_of(parser, next, groups_right ? next.kind : next.kind + 1, &right))
            return false;
        if (next.kind == previous.kind && (next.kind == TOKEN_AND || next.kind == TOKEN_OR) &&
            (next.traits | previous.traits) == 0)
            append(parser, *node, last_operand, right);
        else if (!combine(parser, next, node, right))
            return false;
        previous = next;
        last_operand = right;
    }
    parser->depth--;
    return true;
}

static bool parse_formula(Parser *parser, uint32_t *node)
{
    return parse_right_of(parser, (Token){.kind = TOKEN_END}, TOKEN_IFF, node);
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
        if (!parse_formula(parser, &node))
            return false;
        if (parser->token.kind != TOKEN_BREAK && parser->token.kind != TOKEN_END)
            return expected(parser, "an operator such as & or |, or the end of the line");
        if (!tree_add_clauses(&parser->tree, node))
            return false;
        has_formula = true;
    }
    return has_formula || READ_FAIL(parser->reader, "there are only comments, and no formula");
}

static bool read_lines(Reader *reader)
{
    Parser parser = {.reader = reader,
                     .tree = {.builder = &reader->builder},
                     .is_algebra = reader->options.format == FORMAT_ALGEBRA,
                     .token = {TOKEN_BREAK, {reader->text.start, 0}, 0},
                     .blame = reader->text.start};
    const bool done =
        builder_range(&reader->builder, 0, 2, &parser.boolean) && parse_lines(&parser);
    reader->line = done ? 1 : line_of(reader->text, parser.blame);
    free(parser.tree.nodes.items);
    free(parser.tree.seen.items);
    return done;
}

bool read_formula(Reader *reader)
{
    if (reader->options.format == FORMAT_ALGEBRA)
        return read_lines(reader);
    if (!(is_clause_sets(reader->text) ? read_clause_sets : read_lines)(reader))
        return false;
    warn_of_names(reader);
    reader->notes->may_be_misread = reader->notes->count > 0;
    return true;
}
