#include "formats/typed/formula_warnings.h"

#include "formats/typed/formula_lexer.h"

static bool is_known(const Names *names, Slice name)
{
    return names_find(names, name, &(uint32_t){0});
}

static bool is_capital(char byte)
{
    return byte >= 'A' && byte <= 'Z';
}

/* `pairs` has each character followed by the one that it stands for. 0 if it is not there. */
static Rune partner_of(Rune rune, const char *pairs)
{
    for (Slice rest = slice_of(pairs); rest.length > 0;) {
        const Rune first = take_rune(&rest);
        const Rune second = take_rune(&rest);
        if (first == rune)
            return second;
    }
    return 0;
}

/* The ASCII letter or digit that it looks like, or the rune itself. */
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

/* 0 and 1 are names in a formula of numbers, and F is one beside E or G. */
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

/* Is it names with this character between them? A capital letter passes for a name. */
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

static size_t first_line_with(Slice text, Slice name)
{
    size_t line = 1;
    while (text.length > 0) {
        const Token token = take_token(&text);
        if (slices_equal(token.text, name))
            return line;
        line += is_newline(token);
    }
    return 1;
}

void warn_of_names(Reader *reader)
{
    static Phrase (*const readings[])(const Names *names, Slice name) = {as_negation, as_constant,
                                                                         as_several, as_look_alike};
    const Names *const names = &reader->builder.names;
    for (Variable v = 0; v < names_count(names) && reader->notes->count < MAX_NOTES; v++) {
        const Slice name = names_get(names, v);
        Phrase advice = {0};
        for (size_t k = 0; k < LENGTH(readings) && advice.length == 0; k++)
            advice = readings[k](names, name);
        if (advice.length > 0 &&
            (builder_domain_size(&reader->builder, v) == 2 || slice_contains(name, "..")))
            reader_note(reader, first_line_with(reader->text, name),
                        phrase("\"%.*s\" is read as one name: %s", QUOTED(name), advice.text));
    }
}
