/* FNV-1a. Scans take their seeds from it and recordings their digests, so it must not change. */
#ifndef BASE_HASH_H
#define BASE_HASH_H

#include "base/text.h"

#define EMPTY_HASH 2166136261U

static inline uint32_t hash_text(uint32_t hash, Slice text)
{
    for (size_t k = 0; k < text.length; k++)
        hash = (hash ^ (unsigned char)text.start[k]) * 16777619U;
    return hash;
}

/* The lowest byte goes first, so the result is the same in either byte order. */
static inline uint32_t hash_number(uint32_t hash, uint64_t number)
{
    for (int shift = 0; shift < 64; shift += 8)
        hash = hash_text(hash, (Slice){&(char){(char)(number >> shift)}, 1});
    return hash;
}

#endif
