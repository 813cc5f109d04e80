#include "formats/typed/signs.h"

#include <string.h>

/* Each spelling, and XCSP's name for it. Of two that start alike, the longer comes first. */
typedef struct {
    const char *sign, *function;
} Sign;

const char *take_sign(Slice *rest, Signs signs)
{
    static const Sign comparisons[] = {{"==", "eq"},    {"!=", "ne"},    {"≠", "ne"},
                                       {"<>", "ne"},    {"<=", "le"},    {"≤", "le"},
                                       {">=", "ge"},    {"≥", "ge"},     {"\\neq", "ne"},
                                       {"\\ne", "ne"},  {"\\leq", "le"}, {"\\le", "le"},
                                       {"\\geq", "ge"}, {"\\ge", "ge"},  {"=", "eq"},
                                       {"<", "lt"},     {">", "gt"},     {0}};
    static const Sign sums[] = {{"+", "add"}, {"-", "sub"}, {0}};
    static const Sign products[] = {{"*", "mul"},       {"×", "mul"},
                                    {"·", "mul"},       {"\\cdot", "mul"},
                                    {"\\times", "mul"}, {"mod", REMAINDER},
                                    {"MOD", REMAINDER}, {"\\bmod", REMAINDER},
                                    {"\\%", REMAINDER}, {0}};
    static const Sign *const tables[] = {
        [SIGNS_COMPARISON] = comparisons, [SIGNS_SUM] = sums, [SIGNS_PRODUCT] = products};
    const Token next = peek_token(*rest);
    Slice after = text_from(*rest, next.text.start);
    for (const Sign *row = tables[signs]; row->sign; row++)
        if (next.text.length <= strlen(row->sign) && take_prefix(&after, row->sign)) {
            *rest = after;
            return row->function;
        }
    return NULL;
}

const char *take_function(Slice *rest)
{
    static const Sign functions[] = {
        {"abs", "abs"}, {"sum", "add"}, {"min", "min"}, {"max", "max"}, {0}};
    Slice after = *rest;
    const Slice name = take_token(&after).text;
    for (const Sign *row = functions; row->sign; row++)
        if (slice_is_any_case(name, row->sign) && peek_token(after).kind == TOKEN_OPEN) {
            *rest = after;
            return row->function;
        }
    return NULL;
}

const char *take_membership(Slice *rest)
{
    Slice after = *rest;
    const bool is_negated = take_kind(&after, TOKEN_NOT);
    const Slice word = take_token(&after).text;
    const bool is_in = slice_is_among(word, "in|∈|\\in");
    if (!is_in && (is_negated || !slice_is_among(word, "notin|∉|\\notin")))
        return NULL;
    *rest = after;
    return is_in && !is_negated ? "in" : "notin";
}

static bool is_declared_name(const Tree *tree, Token token)
{
    return token.kind == TOKEN_NAME && is_declared(tree, find_variable(tree->builder, token.text));
}

bool starts_with_quantity(const Tree *tree, Slice text)
{
    while (take_function(&text) || take_kind(&text, TOKEN_OPEN) || take_sign(&text, SIGNS_SUM))
        continue;
    const Token token = peek_token(text);
    return is_declared_name(tree, token) || parse_integer(token.text, &(int64_t){0}) ||
           names_find(&tree->builder->symbols, token.text, &(uint32_t){0});
}

/* A word that may follow an operand. */
static bool is_connective(Token token)
{
    return is_binary(as_operator(token)) || slice_is_among(token.text, "then|else");
}

static bool take_any_sign(Slice *rest)
{
    return take_sign(rest, SIGNS_COMPARISON) || take_sign(rest, SIGNS_SUM) ||
           take_sign(rest, SIGNS_PRODUCT) || take_membership(rest);
}

/* Does the rest of the line have two words side by side, or a sign that no formula has? */
static bool is_prose(Slice text)
{
    for (bool follows_word = false;;) {
        if (take_any_sign(&text)) {
            follows_word = false;
            continue;
        }
        const Token token = take_token(&text);
        const bool is_operand = token.kind == TOKEN_NAME && !is_connective(token);
        if (token.kind == TOKEN_END || token.kind == TOKEN_BREAK)
            return false;
        if ((is_operand && follows_word) ||
            (token.kind == TOKEN_UNKNOWN && !slice_is(token.text, "/")))
            return true;
        follows_word = is_operand;
    }
}

/* Is the text after a % a statement of its own, as in "% x = 3" or "% a or b"? Then it is probably
 * a comment. "% n + 1" is not, and continues the arithmetic before it. */
static bool is_own_statement(Slice text)
{
    for (;;) {
        if (take_sign(&text, SIGNS_COMPARISON))
            return true;
        if (take_sign(&text, SIGNS_SUM) || take_sign(&text, SIGNS_PRODUCT))
            continue;
        const Token token = take_token(&text);
        if (is_connective(token) || (token.kind != TOKEN_NAME && token.kind != TOKEN_OPEN))
            return token.kind == TOKEN_COMMA || (is_word(token) && is_binary(token));
    }
}

Percent percent_at(const Tree *tree, Slice rest, bool could_end)
{
    const bool follows_bracket = rest.start[-1] == ')';
    while (take_prefix(&rest, " ") || take_prefix(&rest, "\t"))
        continue;
    if (!take_prefix(&rest, "%") || slice_starts_with(rest, "%"))
        return PERCENT_NONE;
    Slice after = rest;
    const Token first = take_token(&after);
    const TokenKind second = peek_token(after).kind;
    const bool is_one_word =
        first.kind == TOKEN_NAME && (second == TOKEN_END || second == TOKEN_BREAK);
    const bool is_number = parse_integer(first.text, &(int64_t){0});
    if (!starts_with_quantity(tree, rest)) /* "(a + 1) % n", where n was never declared */
        return is_one_word && (follows_bracket || first.text.length == 1) ? PERCENT_DOUBTFUL
                                                                          : PERCENT_NONE;
    if (is_prose(rest))
        return is_number || follows_bracket ? PERCENT_DOUBTFUL : PERCENT_NONE;
    const bool was_comment = follows_bracket || !(is_number || is_one_word);
    return could_end &&
                   ((has_old_rules(tree) && was_comment) || (!is_number && is_own_statement(rest)))
               ? PERCENT_DOUBTFUL
               : PERCENT_REMAINDER;
}

/* What is_comparison has seen so far in the text ahead. */
typedef struct {
    uint32_t brackets, bars;
    bool has_declared; /* some variable with values */
    bool compares;
    bool compares_values; /* by a sign that Booleans do not have */
    bool is_broken;       /* it stopped at something that no formula has there */
} LookAhead;

/* Passes one operand, with the signs and the brackets before it. */
static bool pass_operand(const Tree *tree, Slice *text, LookAhead *seen)
{
    for (;;) {
        const Token token = take_function(text) ? peek_token(*text) : take_token(text);
        if (token.kind == TOKEN_OPEN && token.text.start < text->start)
            seen->brackets++;
        else if (slice_is(token.text, "|"))
            seen->bars++;
        else if (token.kind != TOKEN_OPEN && !slice_is(token.text, "-") && !is_newline(token)) {
            seen->has_declared |= is_declared_name(tree, token);
            seen->is_broken = token.kind == TOKEN_UNKNOWN;
            return token.kind == TOKEN_NAME;
        }
    }
}

/* Passes closing brackets and then a sign. False where the comparison ends. */
static bool pass_sign(const Tree *tree, Slice *text, LookAhead *seen)
{
    for (;;) {
        if (percent_at(tree, *text, seen->compares) == PERCENT_REMAINDER) {
            take_until(text, '%');
            return true;
        }
        if (take_sign(text, SIGNS_SUM) || take_sign(text, SIGNS_PRODUCT))
            return true;
        const Token token = peek_token(*text);
        const bool is_membership = take_membership(text) != NULL;
        if (is_membership || take_sign(text, SIGNS_COMPARISON)) {
            seen->compares = seen->brackets + seen->bars == 0;
            seen->compares_values |= !(token.traits & IS_DISPUTED);
            return seen->compares && !is_membership;
        }
        take_token(text);
        if (token.kind == TOKEN_CLOSE && seen->brackets > 0) {
            seen->brackets--;
        } else if (slice_is(token.text, "|") && seen->bars > 0) {
            seen->bars--;
        } else if (!is_newline(token) || seen->compares || !seen->has_declared) {
            seen->is_broken =
                token.kind == TOKEN_UNKNOWN || (token.kind == TOKEN_NAME && !is_connective(token));
            return token.kind == TOKEN_COMMA && seen->brackets > 0;
        }
    }
}

bool is_comparison(const Tree *tree, Slice text)
{
    LookAhead seen = {0};
    const bool has_bar = slice_is(peek_token(text).text, "|");
    if (tree->is_declared.count == 0)
        return false;
    while (pass_operand(tree, &text, &seen) && pass_sign(tree, &text, &seen))
        continue;
    if (seen.compares)
        return seen.has_declared || (seen.compares_values && !has_bar);
    /* A broken expression with a declared variable counts too, so that the error speaks of values
     * and not of Booleans. */
    return seen.has_declared && seen.is_broken && !has_bar;
}
