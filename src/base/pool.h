/* Memory that is freed all at once, and whose state can be saved and put back.
 *
 * A run takes all its memory from one pool before its first step. Whatever it marks as state is
 * copied into checkpoints, so no algorithm needs any code of its own for going backwards. */
#ifndef BASE_POOL_H
#define BASE_POOL_H

#include "base/machine.h"

typedef struct Block Block;

typedef struct {
    Block *blocks;
    size_t state_bytes;
    /* An allocation has failed, or filling one in was cancelled. Check once, after a batch. */
    bool failed;
} Pool;

typedef enum {
    MEMORY_STATE,  /* matters from one step to the next */
    MEMORY_SCRATCH /* constant, or written before it is read within a step */
} MemoryUse;

#define POOL_STATE(pool, Type, count) ((Type *)pool_take(pool, count, sizeof(Type), MEMORY_STATE))
#define POOL_SCRATCH(pool, Type, count)                                                            \
    ((Type *)pool_take(pool, count, sizeof(Type), MEMORY_SCRATCH))

/* Zeroed memory for `count` items. */
void *pool_take(Pool *pool, size_t count, size_t item_size, MemoryUse use);
/* Lets the system reclaim the pages of a large array from pool_take. The array stays valid, but
 * must be written before it is read again. */
void pool_release_memory(void *memory);
void pool_free(Pool *pool);

/* Asks for huge pages, which speed up a large array that is read in random order. It works best
 * before the array is first written. */
void prefer_huge_pages(void *memory, size_t bytes);

/* `copy` has room for state_bytes, and can be restored only into the pool it came from. */
void pool_save(const Pool *pool, unsigned char *copy, const Machine *machine);
void pool_restore(Pool *pool, const unsigned char *copy);

#endif
