#include "base/pool.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { HUGE_PAGE = 2 << 20 };

struct Block {
    Block *next;
    size_t bytes;
    MemoryUse use;
    max_align_t data[];
};

#ifdef __linux__
/* Gives the kernel advice about the whole pages inside some memory. */
static void advise(void *memory, size_t bytes, int advice)
{
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    const size_t lead = page - (uintptr_t)memory % page;
    if (bytes >= HUGE_PAGE)
        madvise((unsigned char *)memory + lead, (bytes - lead) / page * page, advice);
}
#else
#define advise(memory, bytes, advice) ((void)(memory), (void)(bytes))
#endif

void prefer_huge_pages(void *memory, size_t bytes)
{
    advise(memory, bytes, MADV_HUGEPAGE);
}

void *pool_take(Pool *pool, size_t count, size_t item_size, MemoryUse use)
{
    const bool fits = count <= (SIZE_MAX - sizeof(Block)) / item_size;
    Block *const block = fits ? calloc(1, sizeof(Block) + count * item_size) : NULL;
    if (!block) {
        pool->failed = true;
        return NULL;
    }
    *block = (Block){pool->blocks, count * item_size, use};
    pool->blocks = block;
    pool->state_bytes += use == MEMORY_STATE ? block->bytes : 0;
    prefer_huge_pages(block->data, block->bytes);
    return block->data;
}

void pool_release_memory(void *memory)
{
    unsigned char *const start = (unsigned char *)memory - offsetof(Block, data);
    advise(memory, ((const Block *)(const void *)start)->bytes, MADV_DONTNEED);
}

void pool_free(Pool *pool)
{
    /* The pool may itself live in one of its blocks. */
    Block *block = pool->blocks;
    *pool = (Pool){0};
    while (block) {
        Block *const next = block->next;
        free(block);
        block = next;
    }
}

void pool_save(const Pool *pool, unsigned char *copy, const Machine *machine)
{
    for (const Block *block = pool->blocks; block; block = block->next) {
        if (block->use != MEMORY_STATE)
            continue;
        memcpy(copy, block->data, block->bytes);
        copy += block->bytes;
        if (block->bytes >= HUGE_PAGE)
            machine_poll(machine);
    }
}

void pool_restore(Pool *pool, const unsigned char *copy)
{
    for (Block *block = pool->blocks; block; block = block->next) {
        if (block->use != MEMORY_STATE)
            continue;
        memcpy(block->data, copy, block->bytes);
        copy += block->bytes;
    }
}
