#include "base/names.h"

#include "base/hash.h"
#include <stdlib.h>

Slice names_get(const Names *names, uint32_t number)
{
    const size_t start = number == 0 ? 0 : names->ends.items[number - 1] + 1;
    return (Slice){names->bytes.items + start, names->ends.items[number] - start};
}

/* The low bits pick the bucket, so the high ones are folded into them. */
static uint32_t hash(Slice name)
{
    const uint32_t sum = hash_text(EMPTY_HASH, name);
    return sum ^ sum >> 16;
}

/* The bucket that holds the name, or the empty one where it belongs. */
static uint32_t *bucket_of(const Names *names, Slice name)
{
    for (uint64_t k = hash(name);; k++) {
        uint32_t *const bucket = &names->buckets[k & (names->bucket_count - 1)];
        if (*bucket == 0 || slices_equal(names_get(names, *bucket - 1), name))
            return bucket;
    }
}

bool names_find(const Names *names, Slice name, uint32_t *number)
{
    const uint32_t held = names->buckets ? *bucket_of(names, name) : 0;
    if (held != 0)
        *number = held - 1;
    return held != 0;
}

static bool double_buckets(Names *names)
{
    const size_t count = MAX(64, 2 * names->bucket_count);
    uint32_t *const buckets = calloc(count, sizeof *buckets);
    if (!buckets)
        return false;
    free(names->buckets);
    names->buckets = buckets;
    names->bucket_count = count;
    for (uint32_t number = 0; number < names_count(names); number++)
        *bucket_of(names, names_get(names, number)) = number + 1;
    return true;
}

bool names_intern(Names *names, Slice name, uint32_t *number)
{
    if (names_find(names, name, number))
        return true;
    if (2 * names->ends.count >= names->bucket_count && !double_buckets(names))
        return false;
    if (!VECTOR_RESERVE(&names->ends, 1) || !bytes_add(&names->bytes, name))
        return false;
    *number = names_count(names);
    names->ends.items[names->ends.count++] = names->bytes.count++;
    *bucket_of(names, name) = *number + 1;
    return true;
}

void names_free(Names *names)
{
    free(names->bytes.items);
    free(names->ends.items);
    free(names->buckets);
    *names = (Names){0};
}
