/* UTF-8 text: borrowed slices, and short phrases built with printf. */
#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include <stdarg.h>

#include "base/common.h"

typedef uint32_t Rune; /* a Unicode code point */

enum { RUNE_INVALID = 0xFFFD, RUNE_MAX_BYTES = 4 };

/* Text owned by someone else. It need not end in a NUL. */
typedef struct {
    const char *start;
    size_t length;
} Slice;

/* Short enough for a message. A longer text ends in "…". */
typedef struct {
    char text[64];
} Quotation;

Quotation quotation_of(Slice text);

/* The arguments for "%.*s": all of a slice, and a quotation of it. */
#define WHOLE(slice) (int)(slice).length, (slice).start
#define QUOTED(slice) (int)sizeof(Quotation), quotation_of(slice).text

Slice slice_of(const char *string);
Slice slice_trim(Slice text);
Slice slice_skip(Slice text, size_t bytes);
/* The longest start of `text` that fits in `bytes` and ends between characters. */
Slice slice_clip(Slice text, size_t bytes);
bool slices_equal(Slice a, Slice b);
bool slices_equal_any_case(Slice a, Slice b);
bool slice_is(Slice text, const char *string);
bool slice_is_any_case(Slice text, const char *string);
/* Is it one of "first|second", in any case? */
bool slice_is_among(Slice text, const char *words);
bool slice_starts_with(Slice text, const char *prefix);
bool slice_contains(Slice text, const char *part);
bool slice_contains_any_case(Slice text, Slice part);

Slice first_word(Slice text);
size_t count_words(Slice text);

/* Each of these removes what it returns from the front of `rest`. */
Slice take_until(Slice *rest, char separator); /* the separator goes too */
Slice take_word(Slice *rest);                  /* empty when only white space is left */
Slice take_digits(Slice *rest);
Rune take_rune(Slice *rest); /* a malformed byte is RUNE_INVALID */
bool take_prefix(Slice *rest, const char *prefix);

/* Whole-slice conversions that ignore the locale. Integers saturate rather than wrap. */
bool parse_integer(Slice text, int64_t *value);
bool parse_real(Slice text, double *value);

size_t rune_encode(Rune rune, char bytes[RUNE_MAX_BYTES]);
/* Would a terminal act on this character, as on Escape, rather than show it? */
bool rune_is_control(Rune rune);

static inline bool is_space(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline char lower_case(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c + 'a' - 'A' : c);
}

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* A line or two for a person to read. It is always valid UTF-8 and holds no control character but
 * the newline, whatever is printed into it. What does not fit is replaced by "…", so it is no place
 * for a user's text, path or command: those go in a Slice, Bytes or a Path. */
typedef struct {
    size_t length;
    bool is_cut;
    char text[760];
} Phrase;

Phrase phrase(const char *format, ...) PRINTF_LIKE(1, 2);
void phrase_add(Phrase *phrase, const char *format, ...) PRINTF_LIKE(2, 3);
void phrase_add_list(Phrase *phrase, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
/* Adds `item`, after `separator` unless the phrase is empty. */
void phrase_join(Phrase *phrase, const char *separator, const char *item);

#endif
