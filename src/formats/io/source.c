#include "formats/io/source.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "formats/io/decompress.h"
#include "formats/io/path.h"

const char *source_name(const char *path)
{
    return strcmp(path, "-") == 0 ? "<stdin>" : path;
}

size_t line_of(Slice text, const char *spot)
{
    size_t line = 1;
    for (const char *byte = text.start; byte < spot; byte++)
        line += *byte == '\n';
    return line;
}

static bool too_large(const char *name, Error *error)
{
    return FAIL(error, "%s: the input is over the limit of %zu GiB", name, MAX_INPUT_BYTES >> 30);
}

/* No text starts with four NULs, so reading can stop there. /dev/zero would never end. */
static bool is_plainly_binary(const Bytes *bytes)
{
    return bytes->count >= 4 && memcmp(bytes->items, "\0\0\0\0", 4) == 0;
}

/* Polls with a short timeout, so that the user can cancel while a pipe sends nothing. */
static bool wait_for_input(int descriptor, const Machine *machine, Error *error)
{
    enum { TURN_MILLISECONDS = 20 };
    struct pollfd input = {.fd = descriptor, .events = POLLIN};
    while (may_go_on(machine, error)) {
        const int ready = poll(&input, 1, TURN_MILLISECONDS);
        if (ready > 0 || (ready < 0 && errno != EINTR))
            return true;
    }
    return false;
}

static bool read_all(int descriptor, const char *name, Bytes *bytes, const Machine *machine,
                     Error *error)
{
    enum { SMALLEST_READ = 1 << 16, LARGEST_READ = 1 << 24 };
    struct stat status;
    const size_t expected =
        fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) ? (size_t)status.st_size : 0;
    if (expected > MAX_INPUT_BYTES)
        return too_large(name, error);
    for (ssize_t got = 1; got != 0 && !is_plainly_binary(bytes);) {
        if (!VECTOR_RESERVE(bytes, (bytes->count == 0 ? expected : 0) + SMALLEST_READ))
            return FAIL(error, "%s: out of memory after %zu MiB of input", name,
                        bytes->count >> 20);
        if (!wait_for_input(descriptor, machine, error))
            return false;
        got = read(descriptor, bytes->items + bytes->count,
                   MIN(bytes->capacity - bytes->count, LARGEST_READ));
        if (got < 0 && errno != EINTR && errno != EAGAIN)
            return FAIL(error, "cannot read %s: %s", short_path(name).text, strerror(errno));
        bytes->count += (size_t)MAX(got, 0);
        if (bytes->count > MAX_INPUT_BYTES)
            return too_large(name, error);
    }
    return bytes_append(bytes, "", 0) || out_of_memory(error);
}

bool source_read(const char *path, Bytes *bytes, const Machine *machine, Error *error)
{
    if (strcmp(path, "-") == 0)
        return read_all(STDIN_FILENO, source_name(path), bytes, machine, error);
    const int descriptor = open(path, O_RDONLY);
    if (descriptor < 0)
        return FAIL(error, "cannot open %s: %s%s", short_path(path).text, strerror(errno),
                    strpbrk(path, "|&(") ? "; a formula goes after -e" : "");
    const bool done = read_all(descriptor, path, bytes, machine, error);
    close(descriptor);
    return done;
}

typedef enum { NOT_UTF16, LITTLE_END_FIRST, BIG_END_FIRST } ByteOrder;

/* Without a byte-order mark, UTF-16 shows by its NULs: each ASCII character has one, in the odd
 * bytes if the little end comes first, and otherwise in the even bytes. */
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

/* The ASCII character that replaces a typographic space, dash or line end; or DROP, or KEEP. */
static int plain_form(Rune rune, bool keeps_minus)
{
    if (rune == 0xFEFF || rune == 0x200B || rune == 0x2060 || rune == 0xAD || rune == 0x200E ||
        rune == 0x200F)
        return DROP; /* byte-order marks and other invisibles */
    if (rune == 0xA0 || (rune >= 0x2000 && rune <= 0x200A) || rune == 0x202F || rune == 0x205F ||
        rune == 0x3000)
        return ' ';
    if ((rune == 0x2212 && !keeps_minus) || (rune >= 0x2010 && rune <= 0x2014))
        return '-';
    if (rune == 0x85 || rune == 0x2028 || rune == 0x2029)
        return '\n';
    return KEEP;
}

static void normalise(Bytes *bytes, bool keeps_minus)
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
        int plain = plain_form(take_rune(&rest), keeps_minus);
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

/* DIMACS's binary graphs start with the length of a text header, which has a "p" line. */
static bool is_binary_graph(Slice bytes)
{
    int64_t length = 0;
    if (!parse_integer(take_digits(&bytes), &length) || !take_prefix(&bytes, "\n") ||
        (uint64_t)length >= bytes.length || bytes.start[length] != '\0')
        return false;
    const Slice header = {bytes.start, (size_t)length};
    return slice_contains(header, "p edge") || slice_contains(header, "p col");
}

/* What to say of a binary file that people may take for a problem. NULL for any other. */
static const char *refusal_of(Slice bytes)
{
    static const struct {
        size_t offset;
        const char *signature, *refusal;
    } kinds[] = {
        {0, "PK\x03\x04", "a zip archive or an office document; open a plain text file"},
        {257, "ustar", "a tar archive; unpack it with tar xf, and open one of its files"},
        {0, "7z\xBC\xAF\x27\x1C", "a 7z archive; unpack it, and open one of its files"},
        {0, "Rar!\x1A\x07", "a rar archive; unpack it, and open one of its files"},
        {0, "\x1F\x9D", "packed by compress (.Z); unpack it with gunzip"},
        {0, "\x04\x22\x4D\x18", "packed by lz4; unpack it first"},
        {0, "LZIP\x01", "packed by lzip; unpack it first"},
    };
    for (size_t k = 0; k < LENGTH(kinds); k++) {
        /* tar's signature must follow a NUL, since a text may have "ustar" there too. */
        const size_t offset = kinds[k].offset;
        if (offset < bytes.length && (offset == 0 || memchr(bytes.start, 0, offset)) &&
            slice_starts_with(slice_skip(bytes, offset), kinds[k].signature))
            return kinds[k].refusal;
    }
    return is_binary_graph(bytes)
               ? "a graph in binary DIMACS; convert it to text, as its bin2asc program does"
               : NULL;
}

static bool clean(const char *name, Bytes *bytes, bool keeps_minus, Error *error)
{
    const Slice raw = bytes_text(bytes);
    const char *const refusal = refusal_of(raw);
    if (refusal)
        return FAIL(error, "%s:1: this is %s", name, refusal);
    const ByteOrder order = utf16_order(raw);
    if (order != NOT_UTF16 && !convert_utf16(bytes, order))
        return out_of_memory(error);

    const char *const nul = memchr(bytes->items, 0, bytes->count);
    if (nul)
        return FAIL(error, "%s:%zu: a NUL byte: this is not UTF-8 or UTF-16 text", name,
                    line_of(bytes_text(bytes), nul));
    normalise(bytes, keeps_minus);
    return true;
}

bool source_clean(const char *name, Bytes *bytes, Error *error)
{
    return clean(name, bytes, false, error);
}

bool source_clean_prose(const char *name, Bytes *bytes, Error *error)
{
    return clean(name, bytes, true, error);
}

bool source_load(const char *path, Bytes *bytes, Error *error)
{
    return source_read(path, bytes, NULL, error) &&
           decompress(source_name(path), bytes, NULL, error) &&
           source_clean(source_name(path), bytes, error);
}
