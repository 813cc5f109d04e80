/* A set of byte strings, numbered from 0 in the order they were added. Zeroed, it is empty. */
#ifndef BASE_NAMES_H
#define BASE_NAMES_H

#include "base/text.h"
#include "base/vector.h"

typedef struct {
    Bytes bytes;         /* all the names, each followed by a NUL */
    VECTOR(size_t) ends; /* where each one's NUL stands */
    uint32_t *buckets;   /* open addressing: a name's number plus 1, or 0 */
    size_t bucket_count;
} Names;

bool names_find(const Names *names, Slice name, uint32_t *number);
/* Finds the name or adds it. False only when memory runs out. */
bool names_intern(Names *names, Slice name, uint32_t *number);
Slice names_get(const Names *names, uint32_t number);
void names_free(Names *names);

static inline uint32_t names_count(const Names *names)
{
    return (uint32_t)names->ends.count;
}

#endif
