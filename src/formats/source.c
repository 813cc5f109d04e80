#include "formats/source.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

const char *source_name(const char *path)
{
    return strcmp(path, "-") == 0 ? "<stdin>" : path;
}

static bool too_large(const char *name, Error *error)
{
    return FAIL(error, "%s: the input is over the limit of %zu GiB", name, MAX_INPUT_BYTES >> 30);
}

/* No text has four NULs in a row, so an endless stream of them need not be read to its end. */
static bool is_plainly_binary(const Bytes *bytes)
{
    return bytes->count >= 4 && memcmp(bytes->items, "\0\0\0\0", 4) == 0;
}

static bool read_stream(FILE *stream, const char *name, Bytes *bytes, Error *error)
{
    struct stat status;
    const size_t expected =
        fstat(fileno(stream), &status) == 0 && S_ISREG(status.st_mode) ? (size_t)status.st_size : 0;
    if (expected > MAX_INPUT_BYTES)
        return too_large(name, error);
    for (size_t wanted = expected + 2; !feof(stream) && !is_plainly_binary(bytes);
         wanted = 1 << 16) {
        if (!VECTOR_RESERVE(bytes, wanted))
            return FAIL(error, "%s: out of memory after %zu MiB of input", name,
                        bytes->count >> 20);
        bytes->count += fread(bytes->items + bytes->count, 1, wanted - 1, stream);
        if (ferror(stream))
            return FAIL(error, "cannot read %s: %s", name, strerror(errno));
        if (bytes->count > MAX_INPUT_BYTES)
            return too_large(name, error);
    }
    return bytes_append(bytes, "", 0) || out_of_memory(error);
}

bool source_read(const char *path, Bytes *bytes, Error *error)
{
    if (strcmp(path, "-") == 0)
        return read_stream(stdin, source_name(path), bytes, error);
    FILE *const file = fopen(path, "rb");
    if (!file)
        return FAIL(error, "cannot open %s: %s%s", path, strerror(errno),
                    strpbrk(path, "|&(") ? "; a formula goes after -e" : "");
    const bool done = read_stream(file, path, bytes, error);
    fclose(file);
    return done;
}

typedef enum { NOT_UTF16, LITTLE_END_FIRST, BIG_END_FIRST } ByteOrder;

/* Without a byte-order mark, the NULs beside the first letters tell. */
static ByteOrder utf16_order(Slice text)
{
    if (slice_starts_with(text, "\xFF\xFE"))
        return LITTLE_END_FIRST;
    if (slice_starts_with(text, "\xFE\xFF"))
        return BIG_END_FIRST;
    size_t zeros[2] = {0, 0};
    const size_t sample = MIN(text.length, 64);
    for (size_t k = 0; k < sample; k++)
        zeros[k % 2] += text.start[k] == 0;
    if (text.length % 2 != 0 || 4 * MAX(zeros[0], zeros[1]) <= sample ||
        16 * MIN(zeros[0], zeros[1]) > sample)
        return NOT_UTF16;
    return zeros[1] > zeros[0] ? LITTLE_END_FIRST : BIG_END_FIRST;
}

static Rune unit_at(const Bytes *bytes, size_t k, ByteOrder order)
{
    const size_t high = order == LITTLE_END_FIRST;
    return (Rune)(unsigned char)bytes->items[k + high] << 8 |
           (unsigned char)bytes->items[k + 1 - high];
}

static bool convert_utf16(Bytes *bytes, ByteOrder order)
{
    Bytes utf8 = {0};
    bool fits = bytes_append(&utf8, "", 0);
    for (size_t k = 0; fits && k + 2 <= bytes->count; k += 2) {
        Rune rune = unit_at(bytes, k, order);
        if (rune >> 10 == 0xD800 >> 10 && k + 4 <= bytes->count &&
            unit_at(bytes, k + 2, order) >> 10 == 0xDC00 >> 10) {
            k += 2;
            rune = 0x10000 + ((rune & 0x3FF) << 10 | (unit_at(bytes, k, order) & 0x3FF));
        }
        char encoded[RUNE_MAX_BYTES];
        fits = bytes_append(&utf8, encoded, rune_encode(rune, encoded));
    }
    free(bytes->items);
    *bytes = utf8;
    return fits;
}

enum { KEEP = -1, DROP = 0 };

/* The ASCII character that this one was typed or pasted for. */
static int plain_form(Rune rune)
{
    if (rune == 0xFEFF || rune == 0x200B || rune == 0x2060 || rune == 0xAD || rune == 0x200E ||
        rune == 0x200F)
        return DROP; /* byte-order marks and other invisibles */
    if (rune == 0xA0 || (rune >= 0x2000 && rune <= 0x200A) || rune == 0x202F || rune == 0x205F ||
        rune == 0x3000)
        return ' ';
    if (rune == 0x2212 || (rune >= 0x2010 && rune <= 0x2014))
        return '-';
    if (rune == 0x85 || rune == 0x2028 || rune == 0x2029)
        return '\n';
    return KEEP;
}

static void normalise(Bytes *bytes)
{
    Slice rest = bytes_text(bytes);
    char *out = bytes->items;
    while (rest.length > 0) {
        const char *const start = rest.start;
        if ((unsigned char)*start < 0x80 && *start != '\r') {
            *out++ = *start;
            rest = (Slice){start + 1, rest.length - 1};
            continue;
        }
        int plain = plain_form(take_rune(&rest));
        if (*start == '\r')
            plain = slice_starts_with(rest, "\n") ? DROP : '\n';
        else if (*start == '\xA0') /* a legacy code page's non-breaking space */
            plain = ' ';
        for (const char *byte = start; plain == KEEP && byte < rest.start; byte++)
            *out++ = *byte;
        if (plain > 0)
            *out++ = (char)plain;
    }
    if (out > bytes->items && out[-1] == '\x1A') /* the end-of-file mark of DOS */
        out--;
    *out = '\0';
    bytes->count = (size_t)(out - bytes->items);
}

bool source_decode(const char *name, Bytes *bytes, Error *error)
{
    if (compression_of(bytes_text(bytes)) && !decompress(name, bytes, error))
        return false;
    const Slice raw = bytes_text(bytes);
    if (slice_starts_with(raw, "PK\x03\x04"))
        return FAIL(error,
                    "%s:1: this is a zip archive or an office document; open a plain text file",
                    name);
    const ByteOrder order = utf16_order(raw);
    if (order != NOT_UTF16 && !convert_utf16(bytes, order))
        return out_of_memory(error);

    const char *const nul = memchr(bytes->items, 0, bytes->count);
    if (nul) {
        size_t line = 1;
        for (const char *byte = bytes->items; byte < nul; byte++)
            line += *byte == '\n';
        return FAIL(error, "%s:%zu: a NUL byte: this is not UTF-8 or UTF-16 text", name, line);
    }
    normalise(bytes);
    return true;
}

bool source_load(const char *path, Bytes *bytes, Error *error)
{
    return source_read(path, bytes, error) && source_decode(source_name(path), bytes, error);
}
