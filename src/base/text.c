#include "base/text.h"

#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

Slice slice_of(const char *string)
{
    return (Slice){string, strlen(string)};
}

Slice slice_skip(Slice text, size_t bytes)
{
    return (Slice){text.start + bytes, text.length - bytes};
}

Slice slice_trim(Slice text)
{
    while (text.length > 0 && is_space(text.start[0]))
        text = slice_skip(text, 1);
    while (text.length > 0 && is_space(text.start[text.length - 1]))
        text.length--;
    return text;
}

static bool continues_rune(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

Slice slice_clip(Slice text, size_t bytes)
{
    if (text.length <= bytes)
        return text;
    while (bytes > 0 && continues_rune(text.start[bytes]))
        bytes--;
    return (Slice){text.start, bytes};
}

Quotation quotation_of(Slice text)
{
    Quotation result = {0};
    const Slice kept = slice_clip(text, sizeof result.text - sizeof "…");
    if (kept.length > 0)
        memcpy(result.text, kept.start, kept.length);
    if (kept.length < text.length)
        memcpy(result.text + kept.length, "…", sizeof "…");
    return result;
}

bool slices_equal(Slice a, Slice b)
{
    return a.length == b.length && (a.length == 0 || memcmp(a.start, b.start, a.length) == 0);
}

bool slice_is(Slice text, const char *string)
{
    return slices_equal(text, slice_of(string));
}

/* Folds ASCII letters only, and ignores the locale: in Turkish, tolower('I') is not 'i'. */
bool slices_equal_any_case(Slice a, Slice b)
{
    size_t k = 0;
    while (k < MIN(a.length, b.length) && lower_case(a.start[k]) == lower_case(b.start[k]))
        k++;
    return k == a.length && k == b.length;
}

bool slice_is_any_case(Slice text, const char *string)
{
    return slices_equal_any_case(text, slice_of(string));
}

bool slice_is_among(Slice text, const char *words)
{
    for (Slice rest = slice_of(words); rest.length > 0;)
        if (slices_equal_any_case(text, take_until(&rest, '|')))
            return true;
    return false;
}

bool slice_starts_with(Slice text, const char *prefix)
{
    const size_t length = strlen(prefix);
    return length == 0 || (text.length >= length && memcmp(text.start, prefix, length) == 0);
}

bool slice_contains(Slice text, const char *part)
{
    for (; text.length > 0; text = slice_skip(text, 1))
        if (text.start[0] == part[0] && slice_starts_with(text, part))
            return true;
    return false;
}

Slice take_until(Slice *rest, char separator)
{
    const char *const found = memchr(rest->start, separator, rest->length);
    const Slice taken = {rest->start, found ? (size_t)(found - rest->start) : rest->length};
    *rest = slice_skip(*rest, taken.length + (found ? 1 : 0));
    return taken;
}

Slice take_word(Slice *rest)
{
    while (rest->length > 0 && is_space(rest->start[0]))
        *rest = slice_skip(*rest, 1);
    Slice word = {rest->start, 0};
    while (word.length < rest->length && !is_space(word.start[word.length]))
        word.length++;
    *rest = slice_skip(*rest, word.length);
    return word;
}

Slice take_digits(Slice *rest)
{
    Slice digits = {rest->start, 0};
    while (digits.length < rest->length && is_digit(digits.start[digits.length]))
        digits.length++;
    *rest = slice_skip(*rest, digits.length);
    return digits;
}

bool slice_contains_any_case(Slice text, Slice part)
{
    for (; text.length >= part.length; text = slice_skip(text, 1))
        if (slices_equal_any_case((Slice){text.start, part.length}, part))
            return true;
    return false;
}

Slice first_word(Slice text)
{
    return take_word(&text);
}

size_t count_words(Slice text)
{
    size_t count = 0;
    while (take_word(&text).length > 0)
        count++;
    return count;
}

bool take_prefix(Slice *rest, const char *prefix)
{
    if (!slice_starts_with(*rest, prefix))
        return false;
    *rest = slice_skip(*rest, strlen(prefix));
    return true;
}

Rune take_rune(Slice *rest)
{
    static const Rune smallest[] = {0, 0x80, 0x800, 0x10000}; /* below these is an overlong form */
    const unsigned char lead = (unsigned char)rest->start[0];
    *rest = slice_skip(*rest, 1);
    if (lead < 0x80)
        return lead;

    const size_t more = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    if (lead < 0xC0 || lead > 0xF4 || rest->length < more)
        return RUNE_INVALID;
    Rune rune = lead & (0x3FU >> more);
    for (size_t k = 0; k < more; k++) {
        if (!continues_rune(rest->start[k]))
            return RUNE_INVALID;
        rune = rune << 6 | ((unsigned char)rest->start[k] & 0x3FU);
    }
    if (rune < smallest[more] || rune > 0x10FFFF || (rune >= 0xD800 && rune <= 0xDFFF))
        return RUNE_INVALID;
    *rest = slice_skip(*rest, more);
    return rune;
}

size_t rune_encode(Rune rune, char bytes[RUNE_MAX_BYTES])
{
    static const Rune lead[] = {0x00, 0xC0, 0xE0, 0xF0};
    const size_t more = rune < 0x80 ? 0 : rune < 0x800 ? 1 : rune < 0x10000 ? 2 : 3;
    bytes[0] = (char)(lead[more] | rune >> (6 * more));
    for (size_t k = 1; k <= more; k++)
        bytes[k] = (char)(0x80 | (rune >> (6 * (more - k)) & 0x3F));
    return more + 1;
}

bool rune_is_control(Rune rune)
{
    const bool reorders_text =
        (rune >= 0x2028 && rune <= 0x202E) || (rune >= 0x2066 && rune <= 0x2069);
    return rune < 0x20 || (rune >= 0x7F && rune < 0xA0) || reorders_text;
}

bool parse_integer(Slice text, int64_t *value)
{
    const bool negative = text.length > 0 && text.start[0] == '-';
    if (negative || (text.length > 0 && text.start[0] == '+'))
        text = slice_skip(text, 1);
    int64_t size = 0;
    for (size_t k = 0; k < text.length; k++) {
        if (!is_digit(text.start[k]))
            return false;
        size = size < INT64_MAX / 10 ? size * 10 + (text.start[k] - '0') : INT64_MAX;
    }
    *value = negative ? -size : size;
    return text.length > 0;
}

bool parse_real(Slice text, double *value)
{
    char copy[64] = "";
    if (text.length == 0 || text.length >= sizeof copy)
        return false;
    memcpy(copy, text.start, text.length);

    /* A program that links the library may have chosen a decimal comma. */
    const locale_t plain = newlocale(LC_NUMERIC_MASK, "C", (locale_t)0);
    if (!plain)
        return false;
    const locale_t theirs = uselocale(plain);
    char *end = NULL;
    *value = strtod(copy, &end);
    uselocale(theirs);
    freelocale(plain);
    return end == copy + text.length && isfinite(*value);
}

void phrase_add_list(Phrase *phrase, const char *format, va_list arguments)
{
    char raw[2 * sizeof phrase->text];
    if (phrase->is_cut || vsnprintf(raw, sizeof raw, format, arguments) < 0)
        return;
    Slice rest = slice_of(raw);
    while (rest.length > 0 && phrase->length + 2 * (size_t)RUNE_MAX_BYTES < sizeof phrase->text) {
        Rune rune = take_rune(&rest);
        if (rune != '\n' && rune_is_control(rune))
            rune = rune == '\t' ? ' ' : RUNE_INVALID;
        phrase->length += rune_encode(rune, phrase->text + phrase->length);
    }
    phrase->is_cut = rest.length > 0;
    if (phrase->is_cut)
        phrase->length += rune_encode(U'…', phrase->text + phrase->length);
    phrase->text[phrase->length] = '\0';
}

void phrase_add(Phrase *phrase, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    phrase_add_list(phrase, format, arguments);
    va_end(arguments);
}

Phrase phrase(const char *format, ...)
{
    Phrase result = {0};
    va_list arguments;
    va_start(arguments, format);
    phrase_add_list(&result, format, arguments);
    va_end(arguments);
    return result;
}

void phrase_join(Phrase *phrase, const char *separator, const char *item)
{
    phrase_add(phrase, "%s%s", phrase->length > 0 ? separator : "", item);
}
