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
    bool failed; /* an allocation or its setting up has failed: check once, after a batch */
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
/* Says that these items will be written before they are read again, so their pages can go. */
void pool_abandon(void *memory);
void pool_free(Pool *pool);

/* For any large array that will be read in random order, which small pages make slow. Best before
 * it is first written. */
void prefer_huge_pages(void *memory, size_t bytes);

/* `copy` has room for state_bytes, and can be restored only into the pool it came from. */
void pool_save(const Pool *pool, unsigned char *copy, const Machine *machine);
void pool_restore(Pool *pool, const unsigned char *copy);

#endif
