#include "inference/fast/dense_tiles.h"

#include <stdlib.h>

enum { TILED_VARIABLES = 50000 };

typedef uint32_t Groups; /* a bit for each */

typedef struct {
    Groups groups;
    uint32_t size; /* in clauses */
} Tile;

/* Enough groups that most tiles can be paired with a disjoint tile, and no more: a group that
 * changes threads must move from one core's cache to the other's. */
static uint32_t group_count(const Problem *problem)
{
    return problem->variable_count < TILED_VARIABLES ? 1 : 2 * problem->common_arity + 2;
}

/* Counts each tile's clauses, and leaves each clause's set of groups in `place`. Groups are made of
 * blocks of 16 variables, so that two threads work on different cache lines of sums. */
static void count_tiles(const Problem *problem, uint32_t *place, Tile *tiles)
{
    const uint64_t scale =
        ((uint64_t)group_count(problem) << 32) / (problem->variable_count / 16 + 1);
    for (Constraint c = 0; c < problem->constraint_count; c++) {
        Groups groups = 0;
        FOR_EDGES (e, problem, c)
            groups |= 1U << (variable_at(problem, e) / 16 * scale >> 32);
        place[c] = groups;
        tiles[groups] = (Tile){groups, tiles[groups].size + 1};
    }
}

static int larger_first(const void *a, const void *b)
{
    const Tile *const first = a;
    const Tile *const second = b;
    if (first->size != second->size)
        return first->size > second->size ? -1 : 1;
    return (first->groups > second->groups) - (first->groups < second->groups);
}

static Span take_batches(Tiling *tiling, Tile *tile, uint32_t *next_place)
{
    const uint32_t first = tiling->batch_count;
    next_place[tile->groups] = first * BATCH;
    tiling->batch_count += (tile->size + BATCH - 1) / BATCH;
    tile->size = 0;
    return (Span){first, tiling->batch_count};
}

/* Greedy pairing: the largest remaining tile is paired with the largest that shares no group with
 * it. */
static void pair_tiles(Tiling *tiling, Tile *tiles, size_t count, uint32_t *next_place)
{
    qsort(tiles, count, sizeof *tiles, larger_first);
    while (count > 0 && tiles[count - 1].size == 0)
        count--;
    for (size_t a = 0; a < count; a++) {
        if (tiles[a].size == 0)
            continue;
        Round *const round = &tiling->rounds[tiling->round_count++];
        size_t b = a + 1;
        while (b < count && (tiles[b].size == 0 || (tiles[a].groups & tiles[b].groups)))
            b++;
        round->batches[0] = take_batches(tiling, &tiles[a], next_place);
        if (b < count)
            round->batches[1] = take_batches(tiling, &tiles[b], next_place);
    }
}

/* Fills each tile's last batch with clauses of a spare variable, for real clauses to overwrite. The
 * two sides of a round use different spares, since they may run on different threads. */
static void pad_tiles(const Tiling *tiling, const DenseArrays *arrays)
{
    const size_t edges = (size_t)arrays->k * BATCH;
    for (uint32_t k = 0; k < tiling->round_count * SIDES; k++) {
        const Span batches = tiling->rounds[k / SIDES].batches[k % SIDES];
        const Variable spare =
            (Variable)arrays->variable_count + (k % SIDES + 1) * (SPARE_VARIABLES / SIDES) - 1;
        for (size_t e = 0; batches.end > batches.first && e < edges; e++)
            arrays->literals[(batches.end - 1) * edges + e] = literal_of(spare, true);
    }
}

bool tiling_create(Tiling *tiling, DenseArrays *arrays, const Problem *problem,
                   const Machine *machine, Pool *pool)
{
    const size_t count = (size_t)1 << group_count(problem);
    Tile *const tiles = POOL_SCRATCH(pool, Tile, count);
    uint32_t *const next_place = POOL_SCRATCH(pool, uint32_t, count);
    *tiling = (Tiling){.rounds = POOL_SCRATCH(pool, Round, count),
                       .place = POOL_SCRATCH(pool, uint32_t, problem->constraint_count)};
    if (pool->failed)
        return false;
    count_tiles(problem, tiling->place, tiles);
    pair_tiles(tiling, tiles, count, next_place);
    /* The loops look one batch ahead. */
    arrays->literals =
        POOL_SCRATCH(pool, Literal, ((size_t)tiling->batch_count + 1) * arrays->k * BATCH);
    if (pool->failed)
        return false;
    pad_tiles(tiling, arrays);
    for (Constraint c = 0; c < problem->constraint_count; c++) {
        if (machine_cancels_at(machine, c))
            return false;
        tiling->place[c] = next_place[tiling->place[c]]++;
        for (uint32_t j = 0; j < arrays->k; j++)
            arrays->literals[dense_index(tiling->place[c], j, arrays->k)] =
                problem->literal_at[(size_t)c * arrays->k + j];
    }
    return true;
}
