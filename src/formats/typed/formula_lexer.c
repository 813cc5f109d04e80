#include "formats/typed/formula_lexer.h"

#include <string.h>

typedef struct {
    TokenKind kind;
    const char *spellings; /* between spaces; of two that start alike, the longer first */
} Spelling;

static const Spelling symbols[] = {
    {TOKEN_OPEN, "( [ { （"},
    {TOKEN_CLOSE, ") ] } ）"},
    {TOKEN_OR, "|| | ∨ ⋁ \\/ ∣ ｜"},
    {TOKEN_AND, "&& & ∧ ⋀ /\\ ＆"},
    {TOKEN_IFF, "<--> <-> <==> <=> ↔ ⇔ ⟷ ⟺ ≡"},
    {TOKEN_IMPLIES, "--> -> ==> => → ⇒ ⟶ ⟹ ⊃"},
    {TOKEN_XOR, "⊕ ⊻ ↮ ≢"},
    {TOKEN_NOT, "~ ! - ¬ ∼ ˜ ～ ！ ￢"},
    {TOKEN_TRUE, "⊤"},
    {TOKEN_FALSE, "⊥"},
    {TOKEN_BREAK, "\n ;"},
};

static const Spelling keywords[] = {
    {TOKEN_NOT, "not"},         {TOKEN_OR, "or"},   {TOKEN_AND, "and"},   {TOKEN_XOR, "xor"},
    {TOKEN_IMPLIES, "implies"}, {TOKEN_IFF, "iff"}, {TOKEN_TRUE, "true"}, {TOKEN_FALSE, "false"},
};

static Token symbol_at(Slice text)
{
    for (const Spelling *row = symbols; row < symbols + LENGTH(symbols); row++)
        for (Slice rest = slice_of(row->spellings); rest.length > 0;) {
            const Slice symbol = take_until(&rest, ' ');
            if (symbol.length <= text.length &&
                memcmp(symbol.start, text.start, symbol.length) == 0)
                return (Token){row->kind, {text.start, symbol.length}};
        }
    return (Token){TOKEN_UNKNOWN, {text.start, 0}};
}

/* Letters of any script, but not quotation marks, arrows or mathematical signs: one of those that
 * is no operator here must not pass for part of a name. */
static bool starts_with_name_rune(Slice text)
{
    const Rune rune = take_rune(&(Slice){text.start, text.length});
    if (rune < 0x80)
        return is_digit((char)rune) || ((rune | 0x20) >= 'a' && (rune | 0x20) <= 'z') ||
               rune == '_';
    const bool is_sign = rune == 0xAB || rune == 0xB7 || rune == 0xBB || rune == 0xD7 ||
                         (rune >= 0x2018 && rune <= 0x2031 && rune != 0x2019) ||
                         (rune >= 0x2190 && rune <= 0x22FF) || (rune >= 0x27C0 && rune <= 0x27FF) ||
                         rune == 0xFF0C || rune == 0x3001;
    return !is_sign && !rune_is_control(rune) && symbol_at(text).kind == TOKEN_UNKNOWN;
}

/* The length of "[3]" or "[1,2]", or 0. */
static size_t index_length(Slice text)
{
    size_t k = 1;
    while (text.start[0] == '[' && k < text.length &&
           (is_digit(text.start[k]) || text.start[k] == ','))
        k++;
    return k > 1 && k < text.length && text.start[k] == ']' ? k + 1 : 0;
}

static Token take_name(Slice *rest)
{
    const char *const start = rest->start;
    while (rest->length > 0) {
        if (starts_with_name_rune(*rest) || rest->start[0] == '.' || rest->start[0] == '\'')
            take_rune(rest);
        else if (index_length(*rest) > 0)
            *rest = slice_skip(*rest, index_length(*rest));
        else
            break;
    }
    Token token = {TOKEN_NAME, {start, (size_t)(rest->start - start)}};
    for (size_t k = 0; k < LENGTH(keywords); k++)
        if (slice_is_any_case(token.text, keywords[k].spellings))
            token.kind = keywords[k].kind;
    return token;
}

Token take_token(Slice *rest)
{
    bool in_comment = false;
    while (rest->length > 0 && rest->start[0] != '\n') {
        in_comment |= rest->start[0] == '#';
        if (!in_comment && !is_space(rest->start[0]))
            break;
        *rest = slice_skip(*rest, 1);
    }
    if (rest->length == 0)
        return (Token){TOKEN_END, *rest};
    if (starts_with_name_rune(*rest))
        return take_name(rest);

    Token token = symbol_at(*rest);
    if (token.kind == TOKEN_UNKNOWN)
        take_rune(rest);
    else
        *rest = slice_skip(*rest, token.text.length);
    token.text.length = (size_t)(rest->start - token.text.start);
    return token;
}
