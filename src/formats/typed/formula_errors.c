#include "formats/typed/formula_errors.h"

#include "formats/typed/formula_lexer.h"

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

void quote_spot(Slice text, const char *spot, Error *error)
{
    enum { CONTEXT = 60 };
    const char *start = spot;
    while (start > text.start && start[-1] != '\n' &&
           (spot - start < CONTEXT || (*start & 0xC0) == 0x80))
        start--;
    const char *const ellipsis = start > text.start && start[-1] != '\n' ? "…" : "";
    Slice rest = slice_skip(text, (size_t)(start - text.start));
    const Slice line = slice_clip(take_until(&rest, '\n'), 2 * (size_t)CONTEXT);
    phrase_add(error, "\n  %s%.*s\n  %*s^", ellipsis, WHOLE(line),
               display_width((Slice){start, (size_t)(spot - start)}) + (*ellipsis != '\0'), "");
}

static const char *hint_anywhere(Slice rest)
{
    if (slice_starts_with(rest, "//") || slice_starts_with(rest, "/*"))
        return " (a comment starts with #, and there is no division)";
    return slice_is_among(peek_token(rest).text, "\"|“|”|‘|`")
               ? " (write names and values without quotation marks)"
               : "";
}

const char *hint_among_values(Slice rest)
{
    const Slice found = peek_token(rest).text;
    if (slice_is(found, "'"))
        return hint_anywhere(slice_of("\""));
    if (slice_is(found, "^") || slice_is(found, "*"))
        return " (write a power as a product: x * x)";
    if (slice_starts_with(rest, "/="))
        return " (write != for differs)";
    if (slice_is_among(found, "/|÷|div") && !*hint_anywhere(rest))
        return " (there is no division; multiply the other side instead)";
    return hint_anywhere(rest);
}

const char *hint_for(Slice rest)
{
    const Slice found = peek_token(rest).text;
    if (slice_starts_with(rest, "(mod"))
        return " (for a congruence, write a mod 3 = b mod 3)";
    if (slice_is(found, "^"))
        return " (write & for and, or xor)";
    if (slice_is_any_case(found, "v") || slice_is(found, "+"))
        return found.start[0] == '+' ? " (write | for or, or add --format algebra)"
                                     : " (write | for or)";
    if (slice_is(found, ",") || slice_is(found, "*") || slice_is(found, "·"))
        return " (write & for and, | for or)";
    if (found.length > 0 && is_digit(found.start[0]))
        return " (for DIMACS, add --format cnf)";
    if (slice_is(found, ">"))
        return " (write -> for implies)";
    if (slice_is_among(found, "'|’|′"))
        return " (write ~ for not, or add --format algebra)";
    if (slice_is(found, "="))
        return " (write <-> for equivalence, or declare values first: x in 1..3)";
    if (slice_is(found, "<"))
        return " (declare values first: x in 1..3)";
    return hint_anywhere(rest);
}
