/* Growable arrays. A zeroed vector is empty; free its `items` when done. */
#ifndef BASE_VECTOR_H
#define BASE_VECTOR_H

#include "base/text.h"

#define VECTOR(Type)                                                                               \
    struct {                                                                                       \
        Type *items;                                                                               \
        size_t count, capacity;                                                                    \
    }

/* Makes room for `more` items. False when memory runs out, with the vector unchanged. */
#define VECTOR_RESERVE(vector, more)                                                               \
    ((vector)->capacity - (vector)->count >= (more) ||                                             \
     ((vector)->items = vector_grow((vector)->items, &(vector)->capacity,                          \
                                    (vector)->count + (more), sizeof *(vector)->items),            \
      (vector)->capacity - (vector)->count >= (more)))

#define VECTOR_PUSH(vector, item)                                                                  \
    (VECTOR_RESERVE(vector, 1) && (vector)->items &&                                               \
     ((vector)->items[(vector)->count++] = (item), true))

typedef VECTOR(char) Bytes;

void *vector_grow(void *items, size_t *capacity, size_t needed, size_t item_size);

static inline Slice bytes_text(const Bytes *bytes)
{
    return (Slice){bytes->items, bytes->count};
}

/* Appends, and keeps a NUL after the last byte. */
bool bytes_append(Bytes *bytes, const char *start, size_t length);

static inline bool bytes_add(Bytes *bytes, Slice text)
{
    return bytes_append(bytes, text.start, text.length);
}

static inline bool bytes_add_string(Bytes *bytes, const char *string)
{
    return bytes_add(bytes, slice_of(string));
}

#endif
