#include "formats/typed/formula_warnings.h"

#include <stdlib.h>

#include "base/accents.h"

static bool is_known(const Names *names, Slice name)
{
    return names_find(names, name, &(uint32_t){0});
}

static bool is_capital(char byte)
{
    return byte >= 'A' && byte <= 'Z';
}

/* The ASCII letter or digit that the rune looks like, or else the rune itself. */
static Rune plain_rune(Rune rune)
{
    const Rune twin = partner_of(rune, "аaеeоoрpсcхxуyіiАAВBЕEКKМMНHОOРPСCТTХX"
                                       "οoΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXℎh");
    if (rune >= 0x1D400 && rune <= 0x1D6A3) { /* 13 mathematical alphabets, each A to Z, a to z */
        const Rune place = (rune - 0x1D400) % 52;
        return place < 26 ? 'A' + place : 'a' + place - 26;
    }
    if (rune >= 0x2080 && rune <= 0x2089) /* subscripts */
        return '0' + rune - 0x2080;
    return rune >= 0xFF10 && rune <= 0xFF5A ? rune - 0xFEE0 : twin ? twin : rune;
}

static Phrase as_look_alike(const Names *names, Slice name)
{
    Phrase plain = {0};
    for (Slice rest = name; rest.length > 0;) {
        char bytes[RUNE_MAX_BYTES];
        phrase_add(&plain, "%.*s", (int)rune_encode(plain_rune(take_rune(&rest)), bytes), bytes);
    }
    if (slice_contains(name, "⌐"))
        return phrase("⌐ only looks like ¬; write ~ for not");
    if (slice_is(name, plain.text) || !is_known(names, slice_of(plain.text)))
        return (Phrase){0};
    return phrase("it only looks like %s, which is another; write %s for both", plain.text,
                  plain.text);
}

static Phrase as_negation(const Names *names, Slice name)
{
    for (Slice rest = name; rest.length > 0;) {
        const Slice before = {name.start, name.length - rest.length};
        const Rune rune = take_rune(&rest);
        const char unbarred = (char)partner_of(rune, "āaēeīiōoūuȳyḡgĀAĒEĪIŌOŪUȲYḠG");
        if (rune == 0x304 || rune == 0x305)
            return phrase("a bar does not negate; write ~%.*s, or add --format algebra",
                          QUOTED(before));
        if (unbarred && before.length + rest.length == 0 && is_known(names, (Slice){&unbarred, 1}))
            return phrase("a bar does not negate; write ~%c, or add --format algebra", unbarred);
        const bool is_prime = rune == '\'' || rune == U'’' || rune == U'′';
        if (is_prime && (is_known(names, before) ||
                         (before.length == 1 && rest.length > 0 && is_capital(rest.start[0]))))
            return phrase("a prime does not negate; write ~%.*s, or add --format algebra",
                          QUOTED(before));
    }
    return (Phrase){0};
}

/* Advice for a name 0, 1, F or T that was probably meant as a constant. There is none for 0 and 1
 * if other names are numbers too, or for F and T beside a neighbouring letter such as E or G. */
static Phrase as_constant(const Names *names, Slice name)
{
    const char own = name.start[0];
    const bool is_number = slice_is_among(name, "0|1");
    if (!is_number && !slice_is(name, "F") && !slice_is(name, "T"))
        return (Phrase){0};
    bool has_letters = false;
    for (uint32_t k = 0; k < names_count(names); k++) {
        const Slice other = names_get(names, k);
        if (slice_is_among(other, "0|1") || slices_equal(other, name))
            continue;
        if (is_number
                ? is_digit(other.start[0])
                : other.length == 1 && (other.start[0] == own - 1 || other.start[0] == own + 1))
            return (Phrase){0};
        has_letters = true;
    }
    return has_letters
               ? phrase("for the constant write %s", own == '0' || own == 'F' ? "false" : "true")
               : (Phrase){0};
}

/* Is `name` several names with `joint` between them, as in PvQ or a.b? A single letter counts as a
 * name even if it is unknown, but around 'v' only a capital does. */
static bool joins_names(const Names *names, Slice name, char joint)
{
    uint32_t count = 0;
    if (name.start[name.length - 1] == joint)
        return false;
    for (Slice rest = name; rest.length > 0; count++) {
        const Slice part = take_until(&rest, joint);
        const bool is_letter =
            part.length == 1 && (joint == 'v' ? is_capital : is_ascii_letter)(*part.start);
        if (part.length == 0 || (!is_letter && !is_known(names, part)))
            return false;
    }
    return count > 1;
}

static Phrase as_several(const Names *names, Slice name)
{
    if (name.start[name.length - 1] == '.')
        return phrase("the full stop is part of it; leave that out");
    if (slice_contains(name, "..") || slice_contains(name, "…"))
        return phrase("it is no range; write each name out");
    if (joins_names(names, name, 'v'))
        return phrase("write | for or");
    return joins_names(names, name, '.') ? phrase("write & for and, or add --format algebra")
                                         : (Phrase){0};
}

static Phrase as_keyword(const Names *names, Slice name)
{
    (void)names;
    return slice_is_among(name, "else|endif")
               ? phrase("a condition is written 'if a then b else c', with nothing after it")
               : (Phrase){0};
}

/* Unicode has hundreds of arrows and operators, and only the usual ones are read as such. */
static Phrase as_sign(const Names *names, Slice name)
{
    (void)names;
    for (Slice rest = name; rest.length > 0;) {
        const char *const start = rest.start;
        const Rune rune = take_rune(&rest);
        if (rune == U'¦' || rune == U'ǀ' || rune == U'ˆ' || (rune >= 0x2500 && rune <= 0x257F) ||
            (rune >= 0x2794 && rune <= 0x27BF) || (rune >= 0x2900 && rune <= 0x2B0D) ||
            (rune >= 0xFF01 && rune <= 0xFF0F) || (rune >= 0xFF1A && rune <= 0xFF1F))
            return phrase("%.*s is no operator here; write &, |, ~ or ->",
                          (int)(rest.start - start), start);
    }
    return (Phrase){0};
}

static const char *first_mention(Slice text, Slice name)
{
    for (Slice rest = text; rest.length > 0;) {
        const Token token = take_token(&rest);
        if (slices_equal(token.text, name))
            return token.text.start;
    }
    return text.start;
}

/* `spellings` has the earlier names, with their accents decomposed. */
static Phrase as_other_accents(Names *spellings, Slice name)
{
    const uint32_t before = names_count(spellings);
    uint32_t number = before;
    Bytes spelling = {0};
    if (append_decomposed(&spelling, name))
        names_intern(spellings, bytes_text(&spelling), &number);
    free(spelling.items);
    return number < before ? phrase("an earlier name looks the same, but Unicode has its accents "
                                    "in another form; copy one over the other")
                           : (Phrase){0};
}

void warn_of_names(Reader *reader)
{
    static Phrase (*const readings[])(const Names *names, Slice name) = {
        as_negation, as_constant, as_several, as_look_alike, as_keyword, as_sign};
    const Names *const names = &reader->builder.names;
    Names spellings = {0};
    for (Variable v = 0; v < names_count(names) && !reader->notes->has_more; v++) {
        const Slice name = names_get(names, v);
        const bool may_be_boolean =
            builder_domain_size(&reader->builder, v) == 2 || slice_contains(name, "..");
        Phrase advice = as_other_accents(&spellings, name);
        for (size_t k = 0; may_be_boolean && k < LENGTH(readings) && advice.length == 0; k++)
            advice = readings[k](names, name);
        if (advice.length > 0)
            reader_note(reader, line_of(reader->text, first_mention(reader->text, name)),
                        phrase("\"%.*s\" is read as one name: %s", QUOTED(name), advice.text));
    }
    names_free(&spellings);
}

bool note_compared_names(Parser *parser, Token sign, uint32_t left, uint32_t right)
{
    const Node *const first = node_at(parser, left);
    const Node *const second = node_at(parser, right);
    const bool compares_names = (sign.kind == TOKEN_DIFFERS || slice_is(sign.text, "==")) &&
                                first->kind == TOKEN_NAME && !first->negated &&
                                second->kind == TOKEN_NAME && !second->negated;
    return !compares_names ||
           VECTOR_PUSH(&parser->compared,
                       ((BooleanComparison){{first->variable, second->variable}, sign.text})) ||
           out_of_memory(parser->tree.builder->error);
}

/* An error, except in a stored text that an earlier release has accepted. */
static bool refuse_name(Parser *parser, const char *spot, Phrase fault)
{
    if (has_old_rules(&parser->tree)) {
        tree_warn(&parser->tree, spot, fault);
        return true;
    }
    *parser->tree.builder->error = fault;
    return parser_point_at(parser, spot);
}

/* Refuses names with ˅ or ˄, which text copied from a PDF has in place of ∨ and ∧. */
static bool check_for_operators(Parser *parser)
{
    const Names *const names = &parser->tree.builder->names;
    for (Variable v = 0; v < names_count(names); v++) {
        const Slice name = names_get(names, v);
        const bool has_or = slice_contains(name, "˅");
        if (has_or || slice_contains(name, "˄"))
            return refuse_name(parser, first_mention(parser->reader->text, name),
                               phrase("in '%.*s', %s", QUOTED(name),
                                      has_or ? "˅ only looks like ∨; write | for or"
                                             : "˄ only looks like ∧; write & for and"));
    }
    return true;
}

/* The declared variable whose name differs only in case, or an empty name. */
static Slice declared_namesake(const Tree *tree, Slice name)
{
    for (Variable v = 0; name.length > 1 && v < tree->is_declared.count; v++)
        if (is_declared(tree, v) &&
            slices_equal_any_case(names_get(&tree->builder->names, v), name))
            return names_get(&tree->builder->names, v);
    return slice_of("");
}

static bool check_compared_names(Parser *parser, BooleanComparison comparison)
{
    const Names *const names = &parser->tree.builder->names;
    const Slice sides[] = {names_get(names, comparison.sides[0]),
                           names_get(names, comparison.sides[1])};
    for (size_t k = 0; k < LENGTH(sides); k++) {
        const Slice meant = declared_namesake(&parser->tree, sides[k]);
        if (meant.length > 0)
            return refuse_name(parser, comparison.sign.start,
                               phrase("'%.*s' is not declared, but '%.*s' is; capital letters "
                                      "make a different name",
                                      QUOTED(sides[k]), QUOTED(meant)));
    }
    tree_warn(&parser->tree, comparison.sign.start,
              phrase("%.*s and %.*s are not declared, so each is only true or false; declare their "
                     "values, or write %s",
                     QUOTED(sides[0]), QUOTED(sides[1]),
                     slice_is(comparison.sign, "==") ? "<->" : "xor"));
    return true;
}

bool check_names(Parser *parser)
{
    const bool declares_values = parser->tree.is_declared.count > 0;
    for (size_t k = 0; declares_values && k < parser->compared.count; k++)
        if (!check_compared_names(parser, parser->compared.items[k]))
            return false;
    return check_for_operators(parser);
}
