/* Hand-written formulas, such as "(rain | ~wet) & (wet | sprinkler)".
 *
 * Each line is a formula that must hold. A line goes on inside brackets, and wherever an operator
 * stands before or after the break. From the tightest to the loosest: not, !=, and, xor, or,
 * ->, <->. An operator can also be called, as in And(a, b). */
#include "formats/typed/formula.h"

#include <stdlib.h>

#include "formats/io/file.h"
#include "formats/typed/clause_sets.h"
#include "formats/typed/declarations.h"
#include "formats/typed/formula_errors.h"
#include "formats/typed/formula_parser.h"
#include "formats/typed/formula_warnings.h"
#include "formats/typed/relations.h"
#include "formats/typed/signs.h"

static bool parse_formula(Parser *parser, uint32_t *node);

static bool parse_bracket(Parser *parser, uint32_t *node)
{
    const Slice open = parser_open_bracket(parser);
    return parse_formula(parser, node) && parser_close_bracket(parser, open);
}

static bool pass_comma(Parser *parser)
{
    const bool is_there = parser->token.kind == TOKEN_COMMA;
    if (is_there)
        parser_advance(parser);
    return is_there;
}

/* And(a, b, c), as SymPy and PyEDA print it. */
static bool parse_call(Parser *parser, uint32_t *node)
{
    const Token call = as_operator(parser->token);
    const bool is_pair = call.kind == TOKEN_IFF || call.kind == TOKEN_IMPLIES;
    parser->has_calls = true;
    parser_advance(parser);
    const Slice open = parser_open_bracket(parser);
    if (!parse_formula(parser, node))
        return false;
    uint32_t count = 1;
    for (uint32_t last = NO_NODE, next = NO_NODE; pass_comma(parser); last = next) {
        if (!parse_formula(parser, &next))
            return false;
        if (++count > 2 && (call.kind == TOKEN_AND || call.kind == TOKEN_OR))
            parser_append(parser, *node, last, next);
        else if (!parser_combine(parser, call, node, next))
            return false;
    }
    node_at(parser, *node)->negated ^= count == 1 && (call.traits & IS_NEGATED);
    if (!is_pair || count == 2)
        return parser_close_bracket(parser, open);
    *parser->reader->builder.error = phrase("%.*s takes two operands", QUOTED(call.text));
    return parser_point_at(parser, call.text.start);
}

/* exactly(2, a, b, c) is "at least 2, and not at least 3". PyEDA's OneHot(a, b) is exactly 1. */
static bool parse_count(Parser *parser, uint32_t *node)
{
    const Slice word = parser->token.text;
    const bool is_one_hot = slice_is_any_case(word, "onehot");
    Node count = {.kind = TOKEN_AT_LEAST, .first = NO_NODE, .number = 1};
    parser_advance(parser);
    const Slice open = parser_open_bracket(parser);
    if (!is_one_hot) {
        if (!parse_integer(parser->token.text, &count.number) || count.number > MAX_FORMULA_DEPTH)
            return parser_expected(parser, "how many must hold, as in exactly(1, a, b)");
        parser_advance(parser);
        if (!pass_comma(parser))
            return parser_expected(parser, "a comma");
    }
    const bool is_list = parser->token.kind == TOKEN_OPEN && opens_list(parser_upcoming(parser));
    const Slice list = is_list ? parser_open_bracket(parser) : open;
    for (uint32_t last = NO_NODE, next = NO_NODE, n = 0; n == 0 || pass_comma(parser);
         last = next) {
        if (!parse_formula(parser, &next))
            return false;
        *(last == NO_NODE ? &count.first : &node_at(parser, last)->next) = next;
        count.has_comparison |= node_at(parser, next)->has_comparison;
        n++; /* the conversion recurses once for each operand */
        count.depth = MAX(count.depth, n + node_at(parser, next)->depth);
    }
    if (is_list && !parser_close_bracket(parser, list))
        return false;
    if (is_list)
        parser_advance(parser);
    Node at_most = count;
    uint32_t second = NO_NODE;
    at_most.number++;
    at_most.negated = true;
    if (!parser_close_bracket(parser, open) ||
        !tree_add_node(&parser->tree, slice_is_any_case(word, "atmost") ? at_most : count, node))
        return false;
    return !slice_is_among(word, "exactly|onehot") ||
           (tree_add_node(&parser->tree, at_most, &second) &&
            parser_combine(parser, (Token){.kind = TOKEN_AND}, node, second));
}

/* Is the next token `word`, which is "then" or "else"? The word may also start the next line, if an
 * operand follows it; the parser then moves on to it. Otherwise it is a name there. */
static bool reaches_word(Parser *parser, const char *word)
{
    Slice rest = parser->reader->rest;
    if (!is_newline(parser->token))
        return slice_is_any_case(parser->token.text, word);
    const Token next = take_token(&rest);
    if (!slice_is_any_case(next.text, word))
        return false;
    Slice operand = rest;
    const bool is_alone = skip_newlines(&operand);
    const Token first = as_operator(peek_token(operand));
    if (is_binary(first) || first.kind == TOKEN_END || first.kind == TOKEN_BREAK ||
        (is_alone && has_old_rules(&parser->tree)))
        return false;
    parser->token = next;
    parser->reader->rest = rest;
    return true;
}

/* "if a then b else c" is (a -> b) & (a | c). Each part reaches as far as it can. */
static bool parse_condition(Parser *parser, uint32_t *node)
{
    uint32_t consequence = NO_NODE;
    uint32_t condition = NO_NODE;
    uint32_t alternative = NO_NODE;
    parser_advance_to_operand(parser);
    if (!parse_formula(parser, node))
        return false;
    pass_comma(parser);
    if (!reaches_word(parser, "then"))
        return parser_expected(parser, "an operator or 'then'");
    parser_advance_to_operand(parser);
    if (!tree_add_node(&parser->tree, *node_at(parser, *node), &condition) ||
        !parse_formula(parser, &consequence) ||
        !parser_combine(parser, (Token){.kind = TOKEN_IMPLIES}, node, consequence))
        return false;
    if (!reaches_word(parser, "else"))
        return true;
    parser_advance_to_operand(parser);
    return parse_formula(parser, &alternative) &&
           parser_combine(parser, (Token){.kind = TOKEN_OR}, &condition, alternative) &&
           parser_combine(parser, (Token){.kind = TOKEN_AND}, node, condition);
}

/* ITE(a, b, c) is "if a then b else c". */
static bool parse_ite(Parser *parser, uint32_t *node)
{
    uint32_t parts[3] = {0};
    uint32_t condition = NO_NODE;
    parser_advance(parser);
    const Slice open = parser_open_bracket(parser);
    for (size_t k = 0; k < LENGTH(parts); k++)
        if (!(k == 0 || pass_comma(parser) ||
              parser_expected(parser, "a comma, as in ITE(a, b, c)")) ||
            !parse_formula(parser, &parts[k]))
            return false;
    *node = parts[0];
    return parser_close_bracket(parser, open) &&
           tree_add_node(&parser->tree, *node_at(parser, *node), &condition) &&
           parser_combine(parser, (Token){.kind = TOKEN_IMPLIES}, node, parts[1]) &&
           parser_combine(parser, (Token){.kind = TOKEN_OR}, &condition, parts[2]) &&
           parser_combine(parser, (Token){.kind = TOKEN_AND}, node, condition);
}

static bool is_at_call(const Parser *parser)
{
    return is_word(parser->token) && is_binary(as_operator(parser->token)) &&
           slice_is(peek_token(parser->reader->rest).text, "(");
}

static bool parse_name(Parser *parser, uint32_t *node)
{
    const Slice name = parser->token.text;
    Builder *const builder = &parser->reader->builder;
    Node leaf = {.kind = TOKEN_NAME};
    const bool is_number = parser->tree.is_declared.count > 0 && parse_integer(name, &(int64_t){0});
    if (is_number || names_find(&builder->symbols, name, &(uint32_t){0}) ||
        is_declared(&parser->tree, find_variable(builder, name))) {
        *builder->error = phrase(
            "'%.*s' is not true or false; it belongs in a comparison, such as x = 2 or x + y < 4",
            QUOTED(name));
        return parser_point_at(parser, name.start);
    }
    if (!add_variable(builder, name, parser->boolean, &leaf.variable))
        return parser_point_at(parser, name.start);
    return tree_add_node(&parser->tree, leaf, node);
}

/* Parses an operand without its negations. The parser stays on the operand's last token. */
static bool parse_primary(Parser *parser, uint32_t *node)
{
    if (parser_is_at_word(parser, "ite", true))
        return parse_ite(parser, node);
    const TokenKind kind = parser->token.kind;
    const bool is_count = parser_is_at_word(parser, "exactly|atmost|atleast|onehot", true);
    const bool is_all_different =
        parser_is_at_word(parser, "alldifferent|all_different|alldiff|all_diff|distinct", true);
    Slice rest = is_all_different ? parser->reader->rest : parser_upcoming(parser);
    if (is_all_different ||
        (!is_count && !is_at_call(parser) && is_comparison(&parser->tree, rest))) {
        const bool is_read =
            (is_all_different ? read_all_different : read_comparison)(&parser->tree, &rest, node);
        if (is_read)
            node_at(parser, *node)->is_comparison = true;
        return parser_resume(parser, is_read, rest);
    }
    if (is_count || is_at_call(parser))
        return (is_count ? parse_count : parse_call)(parser, node);
    if (kind == TOKEN_NAME || kind == TOKEN_OPEN)
        return (kind == TOKEN_NAME ? parse_name : parse_bracket)(parser, node);
    if (kind != TOKEN_TRUE && kind != TOKEN_FALSE)
        return parser_expected(parser, "a name, 'not' or '('");
    return tree_add_node(&parser->tree, (Node){.kind = TOKEN_TRUE, .negated = kind == TOKEN_FALSE},
                         node);
}

static bool parse_operand(Parser *parser, uint32_t *node)
{
    bool negated = false;
    /* Before a comparison, - is a minus. */
    for (; parser->token.kind == TOKEN_NOT &&
           !(slice_is(parser->token.text, "-") &&
             is_comparison(&parser->tree, parser_upcoming(parser)));
         parser_advance(parser))
        negated = !negated;
    const bool is_condition = parser_is_at_word(parser, "if", false);
    if (!(is_condition ? parse_condition : parse_primary)(parser, node))
        return false;
    if (!is_condition)
        parser_advance(parser);
    for (; parser->token.kind == TOKEN_PRIME; parser_advance(parser))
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

/* `before` and `after` stand on the two sides of one operand. Warns if languages differ on which of
 * them binds more tightly. */
static void warn_if_disputed(Parser *parser, Token before, Token after)
{
    if (after.kind == TOKEN_OR && slice_starts_with(parser_upcoming(parser), "|- "))
        reader_note(parser->reader, line_of(parser->reader->text, after.text.start),
                    phrase("\"|-\" is read as \"or not\", and not as \"proves\""));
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
        return parser_too_deep(parser);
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
            parser_advance(parser);
        }
        if (!parse_right_of(parser, next, groups_right ? next.kind : next.kind + 1, &right) ||
            !note_compared_names(parser, next, *node, right))
            return false;
        if (next.kind == previous.kind && (next.kind == TOKEN_AND || next.kind == TOKEN_OR) &&
            (next.traits | previous.traits) == 0)
            parser_append(parser, *node, last_operand, right);
        else if (!parser_combine(parser, next, node, right))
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

/* Adds the constraints of a parsed line, and records the line in the document. `node` is NO_NODE
 * for a declaration. `start` is just after the newline or semicolon before the line. */
static bool add_line(Parser *parser, const char *start, uint32_t node)
{
    Builder *const builder = &parser->reader->builder;
    const Slice text = parser->reader->text;
    TypedLine line = {node == NO_NODE ? LINE_DECLARATION : LINE_FORMULA,
                      (uint32_t)(start - text.start),
                      (uint32_t)(parser->token.text.start - text.start),
                      (uint32_t)builder->kind.count,
                      0,
                      (uint32_t)(parser->last.start + parser->last.length - text.start)};
    const bool is_one_table = node != NO_NODE && parser->reader->options.factors == FACTORS_LINES &&
                              !tree_is_clause(&parser->tree, node);
    if (node != NO_NODE &&
        !(is_one_table ? tree_add_table : tree_add_constraints)(&parser->tree, node))
        return false;
    line.after = (uint32_t)builder->kind.count;
    builder->document.has_derived_clauses |= node == NO_NODE || !tree_is_cnf(&parser->tree, node);
    return text.length > MAX_DOCUMENT_BYTES || document_add_line(&builder->document, text, line) ||
           out_of_memory(builder->error);
}

/* A comma means "and" only between plain comparisons, as in "x = 1, y = 2". Elsewhere it is
 * ambiguous: between Booleans it could mean "or", and in "x = 1, y = 2 -> z = 3" it could bind
 * tightly or loosely. */
static bool parse_more_comparisons(Parser *parser, uint32_t *node)
{
    uint32_t last = *node;
    for (uint32_t count = 1;
         parser->token.kind == TOKEN_COMMA && node_at(parser, last)->is_comparison; count++) {
        const Token comma = parser->token;
        const uint32_t previous = last;
        parser_advance(parser);
        if (parser->token.kind == TOKEN_BREAK || parser->token.kind == TOKEN_END)
            break;
        if (!parse_formula(parser, &last))
            return false;
        if (!node_at(parser, last)->is_comparison) {
            parser->token = comma;
            break;
        }
        if (count > 1)
            parser_append(parser, *node, previous, last);
        else if (!parser_combine(parser, (Token){.kind = TOKEN_AND}, node, last))
            return false;
    }
    return true;
}

/* Once x has been declared, "x in {1, 4}" is a constraint on it. */
static bool starts_declaration(const Parser *parser, Slice text)
{
    const Variable first = find_variable(parser->tree.builder, peek_token(text).text);
    const bool is_declaration_again =
        is_declared(&parser->tree, first) && is_comparison(&parser->tree, text);
    return !parser->is_algebra && is_declaration(text) && !is_declaration_again;
}

static bool parse_line(Parser *parser, const char *start)
{
    Slice rest = parser_upcoming(parser);
    const bool declares = starts_declaration(parser, rest);
    uint32_t node = NO_NODE;
    parser->blame = rest.start;
    parser->tree.nodes.count = 0;
    if (declares) {
        const bool is_read = read_declaration(&parser->tree, &rest);
        if (!parser_resume(parser, is_read, rest))
            return false;
        parser_advance(parser);
    } else if (!parse_formula(parser, &node) || !parse_more_comparisons(parser, &node)) {
        return false;
    }
    if (parser->token.kind != TOKEN_BREAK && parser->token.kind != TOKEN_END)
        return parser_expected(parser, declares
                                           ? "the end of the line"
                                           : "an operator such as & or |, or the end of the line");
    return add_line(parser, start, node);
}

static bool parse_lines(Parser *parser)
{
    bool has_formula = parser->reader->options.may_be_empty;
    const char *start = parser->reader->text.start;
    for (parser_advance(parser); parser->token.kind != TOKEN_END;) {
        has_formula |= parser->token.kind != TOKEN_BREAK;
        if (parser->token.kind == TOKEN_BREAK) {
            start = parser->reader->rest.start;
            parser_advance(parser);
        } else if (!parse_line(parser, start)) {
            return false;
        }
    }
    return has_formula || READ_FAIL(parser->reader, "there are only comments, and no formula");
}

static bool read_lines(Reader *reader)
{
    Parser parser = {.reader = reader,
                     .tree = {.builder = &reader->builder,
                              .model = {.reader = reader,
                                        .builder = &reader->builder,
                                        .error = reader->builder.error}},
                     .is_algebra = reader->options.format == FORMAT_ALGEBRA,
                     .token = {TOKEN_BREAK, {reader->text.start, 0}, 0},
                     .blame = reader->text.start};
    const bool done = builder_range(&reader->builder, 0, 2, &parser.boolean) &&
                      parse_lines(&parser) && (parser.is_algebra || check_names(&parser));
    free(parser.compared.items);
    reader->line = done ? 1 : line_of(reader->text, parser.blame);
    tree_free(&parser.tree);
    return done;
}

/* Reads clauses written as sets. The document holds the whole text as one line. */
static bool read_sets(Reader *reader)
{
    Builder *const builder = &reader->builder;
    const Slice text = reader->text;
    Slice rest = text;
    Token first = take_token(&rest);
    while (first.kind == TOKEN_BREAK)
        first = take_token(&rest);
    return read_clause_sets(reader) &&
           (document_add_line(&builder->document, text,
                              (TypedLine){LINE_FORMULA, (uint32_t)(first.text.start - text.start),
                                          (uint32_t)text.length, 0, (uint32_t)builder->kind.count,
                                          (uint32_t)text.length}) ||
            out_of_memory(builder->error));
}

bool read_formula(Reader *reader)
{
    Document *const document = &reader->builder.document;
    const bool is_algebra = reader->options.format == FORMAT_ALGEBRA;
    if (!(!is_algebra && is_clause_sets(reader->text) ? read_sets : read_lines)(reader))
        return false;
    if (!has_extension(reader->name, ".formula"))
        reader->guess = phrase("a typed formula");
    if (!is_algebra) {
        warn_of_names(reader);
        reader->notes->may_be_misread = reader->notes->count > 0;
    }
    document->reading =
        (TextMode){is_algebra, reader->options.factors, reader->options.has_old_rules};
    if (reader->text.length <= MAX_DOCUMENT_BYTES)
        return document_finish(document, reader->text) || out_of_memory(reader->builder.error);
    document_free(document);
    return true;
}
