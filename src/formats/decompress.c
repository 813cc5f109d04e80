/* gzip, xz and bzip2, through libarchive. */
#include <stdlib.h>

#include "formats/source.h"

const char *compression_of(Slice bytes)
{
    if (slice_starts_with(bytes, "\x1F\x8B"))
        return "gzip";
    if (slice_starts_with(bytes, "\3757zXZ"))
        return "xz";
    const bool is_bzip2 = take_prefix(&bytes, "BZh") && bytes.length > 0 &&
                          (take_prefix(&(Slice){bytes.start + 1, bytes.length - 1}, "1AY&SY") ||
                           take_prefix(&(Slice){bytes.start + 1, bytes.length - 1}, "\x17rE8P"));
    return is_bzip2 ? "bzip2" : NULL;
}

#ifdef HAVE_LIBARCHIVE
#include <archive.h>

/* Real instances shrink some 5 to 50 times. Far beyond that, a file is a bomb. */
enum { CHUNK = 1 << 16, ALWAYS_ALLOWED = 64 << 20, MAX_RATIO = 200 };

static uint32_t crc32_of(Slice bytes)
{
    uint32_t table[256];
    for (uint32_t byte = 0; byte < LENGTH(table); byte++) {
        table[byte] = byte;
        for (int bit = 0; bit < 8; bit++)
            table[byte] = table[byte] >> 1 ^ (table[byte] & 1) * 0xEDB88320U;
    }
    uint32_t sum = UINT32_MAX;
    for (size_t k = 0; k < bytes.length; k++)
        sum = sum >> 8 ^ table[(sum ^ (unsigned char)bytes.start[k]) & 0xFF];
    return ~sum;
}

static uint32_t low_byte_first(const char *bytes)
{
    uint32_t number = 0;
    for (size_t k = sizeof number; k-- > 0;)
        number = number << 8 | (unsigned char)bytes[k];
    return number;
}

/* libarchive verifies xz and bzip2, but skips gzip's trailer: the CRC-32 and the length of the last
 * member (RFC 1952). Padding may follow it, so it is found where the reading stopped. */
static bool checksum_holds(struct archive *archive, Slice packed, Slice plain)
{
    if (archive_filter_count(archive) != 2 ||
        archive_filter_code(archive, 0) != ARCHIVE_FILTER_GZIP)
        return true;
    const size_t end = (size_t)archive_filter_bytes(archive, -1);
    if (end < 8 || end > packed.length)
        return false;
    const size_t length = low_byte_first(packed.start + end - 4);
    return length <= plain.length && crc32_of(slice_skip(plain, plain.length - length)) ==
                                         low_byte_first(packed.start + end - 8);
}

static bool expand(struct archive *archive, Slice packed, Bytes *plain, Error *why)
{
    struct archive_entry *entry = NULL;
    archive_read_support_filter_gzip(archive);
    archive_read_support_filter_xz(archive);
    archive_read_support_filter_bzip2(archive);
    archive_read_support_format_raw(archive);
    archive_read_support_format_empty(archive);
    int status = archive_read_open_memory(archive, packed.start, packed.length);
    if (status == ARCHIVE_OK)
        status = archive_read_next_header(archive, &entry);

    la_ssize_t got = status == ARCHIVE_OK ? 1 : status == ARCHIVE_EOF ? 0 : -1;
    while (got > 0) {
        if (!VECTOR_RESERVE(plain, (size_t)CHUNK))
            return out_of_memory(why);
        got = archive_read_data(archive, plain->items + plain->count, CHUNK);
        plain->count += (size_t)MAX(got, 0);
        if (plain->count > MAX_INPUT_BYTES)
            return FAIL(why, "it expands past the limit of %zu GiB", MAX_INPUT_BYTES >> 30);
        if (plain->count > ALWAYS_ALLOWED &&
            plain->count / MAX_RATIO > (size_t)archive_filter_bytes(archive, -1))
            return FAIL(why,
                        "it expands past the limit of %d times its size (or %d MiB); if it is "
                        "genuine, unpack it first",
                        MAX_RATIO, ALWAYS_ALLOWED >> 20);
    }
    if (got < 0 || archive_filter_count(archive) < 2)
        return FAIL(why, "it is damaged or cut short (%s)",
                    archive_error_string(archive) ? archive_error_string(archive) : "bad header");
    return (bytes_append(plain, "", 0) || out_of_memory(why)) &&
           (checksum_holds(archive, packed, bytes_text(plain)) ||
            FAIL(why, "it is damaged (its checksum is wrong)"));
}

bool decompress(const char *name, Bytes *bytes, Error *error)
{
    const Slice packed = bytes_text(bytes);
    struct archive *const archive = archive_read_new();
    if (!archive)
        return out_of_memory(error);
    Bytes plain = {0};
    Error why = {0};
    const bool done =
        expand(archive, packed, &plain, &why) ||
        FAIL(error, "%s: cannot unpack this %s file: %s", name, compression_of(packed), why.text);
    archive_read_free(archive);
    free(bytes->items);
    *bytes = plain;
    return done;
}

#else

bool decompress(const char *name, Bytes *bytes, Error *error)
{
    return FAIL(error,
                "%s is %s-compressed, and this build lacks libarchive; unpack it, or install "
                "libarchive (make deps) and rebuild",
                name, compression_of(bytes_text(bytes)));
}

#endif
