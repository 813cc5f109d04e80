#include "base/vector.h"

#include <stdlib.h>
#include <string.h>

void *vector_grow(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    const size_t larger = MAX(needed, *capacity + *capacity / 2 + 16);
    void *const moved = larger <= SIZE_MAX / item_size ? realloc(items, larger * item_size) : NULL;
    if (!moved)
        return items;
    *capacity = larger;
    return moved;
}

bool bytes_append(Bytes *bytes, const char *start, size_t length)
{
    if (!VECTOR_RESERVE(bytes, length + 1) || !bytes->items)
        return false;
    if (length > 0)
        memcpy(bytes->items + bytes->count, start, length);
    bytes->count += length;
    bytes->items[bytes->count] = '\0';
    return true;
}
