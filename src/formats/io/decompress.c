/* A compressed file may be several compressed streams joined together, called members. Each member
 * must be whole, and only padding may follow the last: anything else could be the start of a member
 * that was cut off. */
#include "formats/io/decompress.h"

#include <stdlib.h>

#include "formats/io/codecs.h"
#include "formats/io/source.h"

/* Real instances shrink some 5 to 50 times. A file that expands far more is taken for a
 * decompression bomb, and refused. */
enum { CHUNK = 1 << 16, ALWAYS_ALLOWED = 64 << 20, MAX_RATIO = 200 };
enum { MOST_LAYERS = 4 }; /* of a compressed file that was compressed again */

typedef struct {
    Slice rest;
    size_t file_size; /* before any layer was unpacked */
    Bytes plain;
    const Machine *machine;
    Error *error;
} Unpacking;

static bool check_size(const Unpacking *job)
{
    if (job->plain.count > MAX_INPUT_BYTES)
        return FAIL(job->error, "it expands past the limit of %zu GiB", MAX_INPUT_BYTES >> 30);
    return job->plain.count <= ALWAYS_ALLOWED || job->plain.count / MAX_RATIO <= job->file_size ||
           FAIL(job->error,
                "it expands past the limit of %d times its size (or %d MiB); if it is genuine, "
                "unpack it first",
                MAX_RATIO, ALWAYS_ALLOWED >> 20);
}

static bool damaged(const Unpacking *job, const char *sign)
{
    return FAIL(job->error, "it is damaged or cut short (%s)", sign);
}

static bool decode_member(Unpacking *job, const Codec *codec, Decoder *decoder)
{
    while (may_go_on(job->machine, job->error) && check_size(job)) {
        if (!VECTOR_RESERVE(&job->plain, (size_t)CHUNK))
            return out_of_memory(job->error);
        Transfer transfer = {job->rest, job->plain.items + job->plain.count, CHUNK};
        const DecodeStatus status = codec->decode(decoder, &transfer);
        const bool is_stuck = transfer.room == CHUNK && transfer.input.length == job->rest.length;
        job->plain.count += CHUNK - transfer.room;
        job->rest = transfer.input;
        switch (status) {
        case DECODE_END: return check_size(job);
        case DECODE_NO_MEMORY: return out_of_memory(job->error);
        case DECODE_DAMAGED: return damaged(job, "its data or a checksum is wrong");
        case DECODE_MORE: break;
        }
        if (is_stuck)
            return damaged(job, "it ends too soon");
    }
    return false;
}

static bool unpack_member(Unpacking *job, const Codec *codec)
{
    if (!codec->begin)
        return FAIL(job->error, "this build lacks %s; unpack it, or run make deps and rebuild",
                    codec->library);
    Decoder *const decoder = decoder_create();
    const bool has_begun = decoder && codec->begin(decoder);
    const bool done = has_begun ? decode_member(job, codec, decoder) : out_of_memory(job->error);
    if (has_begun)
        codec->end(decoder);
    free(decoder);
    return done;
}

static bool unpack_members(Unpacking *job)
{
    while (job->rest.length > 0) {
        const Codec *const codec = codec_of(job->rest);
        if (!codec)
            return damaged(job, "something else follows the compressed data");
        if (!unpack_member(job, codec))
            return false;
        while (job->rest.length > 0 && (job->rest.start[0] == 0 || is_space(job->rest.start[0])))
            job->rest = slice_skip(job->rest, 1);
    }
    return bytes_append(&job->plain, "", 0) || out_of_memory(job->error);
}

bool decompress(const char *name, Bytes *bytes, const Machine *machine, Error *error)
{
    const size_t file_size = bytes->count;
    uint32_t layers = 0;
    for (const Codec *codec; (codec = codec_of(bytes_text(bytes)));) {
        Error why = {0};
        Unpacking job = {bytes_text(bytes), file_size, {0}, machine, &why};
        const bool done = ++layers <= MOST_LAYERS
                              ? unpack_members(&job)
                              : FAIL(&why, "it is compressed more than %d times over", MOST_LAYERS);
        free(bytes->items);
        *bytes = job.plain;
        if (!done)
            return FAIL(error, "%s: cannot unpack this %s file: %s", name, codec->name, why.text);
    }
    return true;
}
