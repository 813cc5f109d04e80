#include "formats/typed/formula_lexer.h"

#include <string.h>

typedef struct {
    TokenKind kind;
    const char *spellings; /* between spaces; of two that start alike, the longer first */
    Traits traits;
} Spelling;

static const Spelling symbols[] = {
    {TOKEN_OPEN, "( [ { （ \\{", 0},
    {TOKEN_CLOSE, ") ] } ） \\}", 0},
    {TOKEN_OR, "|| | ∨ ⋁ \\/ ∣ ｜", 0},
    {TOKEN_AND, "&& & ∧ ⋀ /\\ ＆", 0},
    {TOKEN_IFF, "<--> <-> <==> <=> ↔ ⇔ ⟷ ⟺ ≡", 0},
    {TOKEN_IMPLIES, "--> -> ==> => → ⇒ ⟶ ⟹ ⊃", 0},
    {TOKEN_IMPLIES, "<-- <- <== ← ⇐ ⟵ ⟸", IS_REVERSED},
    {TOKEN_IMPLIES, ">>", IS_DISPUTED},
    {TOKEN_IMPLIES, "<<", IS_REVERSED | IS_DISPUTED},
    {TOKEN_IFF, "==", IS_DISPUTED},
    {TOKEN_DIFFERS, "!= ≠", IS_DISPUTED},
    {TOKEN_AND, "↑ ⊼", IS_NEGATED | IS_DISPUTED},
    {TOKEN_OR, "↓ ⊽", IS_NEGATED | IS_DISPUTED},
    {TOKEN_XOR, "⊕ ⊻ ↮ ≢", 0},
    {TOKEN_NOT, "~ ! - ¬ ∼ ˜ ～ ！ ￢", 0},
    {TOKEN_TRUE, "⊤", 0},
    {TOKEN_FALSE, "⊥", 0},
    {TOKEN_COMMA, ",", 0},
    {TOKEN_BREAK, "\n ; \\\\", 0},
    {0},
};

static const Spelling algebra_symbols[] = {
    {TOKEN_OR, "+", 0},
    {TOKEN_AND, "· . * ⋅ ∙ • ×", 0},
    {TOKEN_PRIME, "' ’ ′ \u0304 \u0305", 0},
    {TOKEN_XOR, "^", 0},
    {TOKEN_IFF, "=", 0},
    {TOKEN_FALSE, "0", 0},
    {TOKEN_TRUE, "1", 0},
    {0},
};

static const Spelling keywords[] = {
    {TOKEN_NOT, "not", 0},   {TOKEN_OR, "or", 0},           {TOKEN_AND, "and", 0},
    {TOKEN_XOR, "xor", 0},   {TOKEN_IMPLIES, "implies", 0}, {TOKEN_IFF, "iff", 0},
    {TOKEN_TRUE, "true", 0}, {TOKEN_FALSE, "false", 0},     {0},
};

static const Spelling operator_names[] = {
    {TOKEN_AND, "nand", IS_NEGATED | IS_DISPUTED},
    {TOKEN_OR, "nor", IS_NEGATED | IS_DISPUTED},
    {TOKEN_IFF, "xnor", IS_DISPUTED},
    {TOKEN_IFF, "equivalent", 0},
    {0},
};

static const Spelling latex[] = {
    {TOKEN_OR, "lor vee", 0},
    {TOKEN_AND, "land wedge", 0},
    {TOKEN_NOT, "neg lnot sim overline bar", 0},
    {TOKEN_IMPLIES, "to rightarrow longrightarrow implies supset", 0},
    {TOKEN_IMPLIES, "gets leftarrow longleftarrow impliedby", IS_REVERSED},
    {TOKEN_IFF, "iff equiv leftrightarrow longleftrightarrow", 0},
    {TOKEN_XOR, "oplus veebar", 0},
    {TOKEN_DIFFERS, "ne neq", IS_DISPUTED},
    {TOKEN_AND, "uparrow barwedge", IS_NEGATED | IS_DISPUTED},
    {TOKEN_OR, "downarrow", IS_NEGATED | IS_DISPUTED},
    {TOKEN_TRUE, "top", 0},
    {TOKEN_FALSE, "bot", 0},
    {0},
};

/* These LaTeX commands only affect the look, and are skipped. The braces of \text{rain} are then
 * ordinary brackets. */
#define LATEX_LAYOUT "left|right|big|bigl|bigr|Big|Bigl|Bigr|quad|qquad|text|mathit|mathrm|mathsf"

static Token symbol_among(const Spelling *table, Slice text)
{
    for (const Spelling *row = table; row->spellings; row++)
        for (Slice rest = slice_of(row->spellings); rest.length > 0;) {
            const Slice symbol = take_until(&rest, ' ');
            if (symbol.length <= text.length &&
                memcmp(symbol.start, text.start, symbol.length) == 0)
                return (Token){row->kind, {text.start, symbol.length}, row->traits};
        }
    return (Token){TOKEN_UNKNOWN, {text.start, 0}, 0};
}

static Token symbol_at(Slice text)
{
    return symbol_among(symbols, text);
}

/* If the table has `word`, in any case, gives the token that row's kind and traits. */
static Token word_among(const Spelling *table, Slice word, Token token)
{
    for (const Spelling *row = table; row->spellings; row++)
        for (Slice rest = slice_of(row->spellings); rest.length > 0;)
            if (slices_equal_any_case(word, take_until(&rest, ' ')))
                return (Token){row->kind, token.text, row->traits};
    return token;
}

/* A name may have letters of any script, but no quotation marks, arrows or mathematical signs.
 * Otherwise a sign that we do not know as an operator would silently become part of a name. */
static bool starts_with_name_rune(Slice text)
{
    const Rune rune = take_rune(&(Slice){text.start, text.length});
    if (rune < 0x80)
        return is_digit((char)rune) || is_ascii_letter((char)rune) || rune == '_';
    const bool is_sign = rune == 0xAB || rune == 0xB7 || rune == 0xBB || rune == 0xD7 ||
                         (rune >= 0x2018 && rune <= 0x2031 && rune != 0x2019) ||
                         (rune >= 0x2190 && rune <= 0x22FF) || (rune >= 0x27C0 && rune <= 0x27FF) ||
                         rune == 0xFF0C || rune == 0x3001;
    return !is_sign && !rune_is_control(rune) && symbol_at(text).kind == TOKEN_UNKNOWN;
}

/* The length of "[3]" or "[1, 2]", or 0. */
static size_t index_length(Slice text)
{
    size_t k = 1;
    while (text.start[0] == '[' && k < text.length &&
           (is_digit(text.start[k]) || text.start[k] == ',' ||
            (text.start[k] == ' ' && text.start[k - 1] == ',')))
        k++;
    return k > 1 && k < text.length && text.start[k] == ']' ? k + 1 : 0;
}

/* The length of the "_{12}" of LaTeX, or 0. */
static size_t subscript_length(Slice text)
{
    size_t k = 2;
    if (!slice_starts_with(text, "_{"))
        return 0;
    while (k < text.length &&
           (text.start[k] == ',' ||
            ((unsigned char)text.start[k] < 0x80 && starts_with_name_rune(slice_skip(text, k)))))
        k++;
    return k > 2 && k < text.length && text.start[k] == '}' ? k + 1 : 0;
}

static Token take_name(Slice *rest)
{
    const char *const start = rest->start;
    while (rest->length > 0) {
        if (subscript_length(*rest) > 0)
            *rest = slice_skip(*rest, subscript_length(*rest));
        else if (starts_with_name_rune(*rest) || rest->start[0] == '.' || rest->start[0] == '\'')
            take_rune(rest);
        else if (index_length(*rest) > 0)
            *rest = slice_skip(*rest, index_length(*rest));
        else
            break;
    }
    const Slice name = {start, (size_t)(rest->start - start)};
    return word_among(keywords, name, (Token){TOKEN_NAME, name, 0});
}

/* The letters after a backslash. */
static Slice latex_command(Slice text)
{
    size_t end = 1;
    while (text.start[0] == '\\' && end < text.length && is_ascii_letter(text.start[end]))
        end++;
    return (Slice){text.start + 1, end - 1};
}

/* The length of the space, comment or LaTeX layout that the text starts with, or 0. */
static size_t blank_length(Slice text)
{
    const char first = text.start[0];
    if (first == '#' || first == '%')
        return take_until(&text, '\n').length;
    if (first != '\\')
        return (first != '\n' && is_space(first)) || first == '$';
    if (text.length > 1 && strchr(" ,;:!()[]", text.start[1]))
        return 2;
    return slice_is_among(latex_command(text), LATEX_LAYOUT) ? 1 + latex_command(text).length : 0;
}

static void skip_blanks(Slice *rest)
{
    for (size_t length; rest->length > 0 && (length = blank_length(*rest)) > 0;)
        *rest = slice_skip(*rest, length);
}

static Token take_symbol(Slice *rest)
{
    const Slice command = latex_command(*rest);
    Token token = symbol_at(*rest);
    if (command.length > 0) {
        token.text.length = 1 + command.length;
        token = word_among(latex, command, token);
    }
    if (token.text.length == 0)
        take_rune(rest);
    else
        *rest = slice_skip(*rest, token.text.length);
    token.text.length = (size_t)(rest->start - token.text.start);
    return token;
}

Token take_token(Slice *rest)
{
    skip_blanks(rest);
    if (rest->length == 0)
        return (Token){TOKEN_END, *rest, 0};
    return starts_with_name_rune(*rest) ? take_name(rest) : take_symbol(rest);
}

bool take_kind(Slice *rest, TokenKind kind)
{
    return peek_token(*rest).kind == kind && take_token(rest).kind == kind;
}

bool take_text(Slice *rest, const char *spelling)
{
    return slice_is(peek_token(*rest).text, spelling) && take_token(rest).text.length > 0;
}

bool skip_newlines(Slice *rest)
{
    const char *const start = rest->start;
    while (take_text(rest, "\n"))
        continue;
    return rest->start != start;
}

bool opens_list(Slice text)
{
    for (uint32_t depth = take_kind(&text, TOKEN_OPEN); depth > 0 && text.length > 0;) {
        const TokenKind kind = take_token(&text).kind;
        if (kind == TOKEN_COMMA && depth == 1)
            return true;
        depth += kind == TOKEN_OPEN;
        depth -= kind == TOKEN_CLOSE;
    }
    return false;
}

/* A keyword, or a name such as Cin; TOKEN_UNKNOWN where the letters are separate names. */
static Token word_in_algebra(Slice text)
{
    Slice word = {text.start, 0};
    size_t lower = 0;
    for (;
         word.length < MIN(text.length, MAX_NAME_BYTES) && is_ascii_letter(word.start[word.length]);
         word.length++)
        lower += word.length == lower + 1 && word.start[word.length] >= 'a';
    const bool is_name = lower >= 2 && word.start[0] < 'a';
    const Token name = {is_name ? TOKEN_NAME : TOKEN_UNKNOWN, {text.start, 1 + lower}, 0};
    const Token keyword = as_operator(word_among(keywords, word, (Token){TOKEN_NAME, word, 0}));
    return keyword.kind == TOKEN_NAME ? name : keyword;
}

Token take_algebra_token(Slice *rest)
{
    skip_blanks(rest);
    if (rest->length == 0)
        return (Token){TOKEN_END, *rest, 0};
    Token token = symbol_among(algebra_symbols, *rest);
    if (token.kind == TOKEN_UNKNOWN && is_ascii_letter(rest->start[0]))
        token = word_in_algebra(*rest);
    if (token.kind == TOKEN_UNKNOWN && is_ascii_letter(rest->start[0])) {
        token = (Token){TOKEN_NAME, {rest->start, 1}, 0};
        Slice after = slice_skip(*rest, 1);
        const bool has_underscore = take_prefix(&after, "_");
        const size_t digits = take_digits(&after).length;
        token.text.length += digits > 0 ? has_underscore + digits : 0;
    }
    if (token.kind == TOKEN_UNKNOWN || symbol_at(*rest).text.length > token.text.length)
        return take_symbol(rest);
    *rest = slice_skip(*rest, token.text.length);
    return token;
}

Token as_operator(Token token)
{
    return token.kind == TOKEN_NAME ? word_among(operator_names, token.text, token) : token;
}

/* Gives a name its one spelling: x_{1,2} becomes x_1_2, and x[1, 2] becomes x[1,2]. A changed name
 * is stored in `plain`. */
static Slice in_one_spelling(Slice name, char plain[MAX_NAME_BYTES])
{
    const bool has_braces = slice_contains(name, "{");
    size_t length = 0;
    if (name.length > MAX_NAME_BYTES || !(has_braces || slice_contains(name, " ")))
        return name;
    for (size_t k = 0; k < name.length; k++)
        if (!strchr("{} ", name.start[k]))
            plain[length++] = (char)(has_braces && name.start[k] == ',' ? '_' : name.start[k]);
    return (Slice){plain, length};
}

bool add_variable(Builder *builder, Slice name, Domain domain, Variable *v)
{
    char plain[MAX_NAME_BYTES];
    return builder_named(builder, in_one_spelling(name, plain), domain, v);
}

Variable find_variable(const Builder *builder, Slice name)
{
    char plain[MAX_NAME_BYTES];
    Variable v = 0;
    return names_find(&builder->names, in_one_spelling(name, plain), &v) ? v : NO_VARIABLE;
}
