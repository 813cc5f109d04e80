/* From solutions to their clusters: which solutions are adjacent, and which variables each cluster
 * freezes. */
#include <stdlib.h>
#include <string.h>

#include "analysis/exact/exact.h"

#define MOST_COMPARISONS 3e6

/* One Whitening serves all clusters. It is restored from `start` before each. */
struct Whitener {
    Pool pool;
    Machine machine;
    Whitening *whitening;
    unsigned char *start;
};

/* A solution's hash is the sum of these over its variables, so a neighbour's hash differs in just
 * one term. */
static uint64_t hash_of_value(Variable v, Value x)
{
    uint64_t hash = ((uint64_t)v << 16 | x) + 1;
    for (int round = 0; round < 3; round++)
        hash = (hash ^ hash >> 31) * 0x9E3779B97F4A7C15U;
    return hash ^ hash >> 32;
}

static uint64_t hash_of(const Exact *exact, const Value *values)
{
    uint64_t hash = 0;
    for (Variable v = 0; v < exact->problem->variable_count; v++)
        hash += hash_of_value(v, values[v]);
    return hash;
}

/* The bucket that holds these values, or the empty one where they belong. A bucket has a
 * solution's number plus 1, or 0. */
static uint32_t *bucket_for(const Exact *exact, const Value *values, uint64_t hash)
{
    const size_t bytes = exact->problem->variable_count * sizeof *values;
    size_t place = (size_t)(hash % exact->bucket_count);
    while (exact->buckets[place] > 0 &&
           memcmp(exact_solution(exact, exact->buckets[place] - 1), values, bytes) != 0)
        place = (place + 1) % exact->bucket_count;
    return &exact->buckets[place];
}

uint32_t exact_find(const Exact *exact, const Value *values)
{
    return *bucket_for(exact, values, hash_of(exact, values)) - 1;
}

bool clusters_begin(Exact *exact)
{
    exact->bucket_count = 4 * (size_t)exact->count + 1;
    exact->buckets = POOL_SCRATCH(&exact->pool, uint32_t, exact->bucket_count);
    exact->cluster_of = POOL_SCRATCH(&exact->pool, uint32_t, (size_t)exact->count);
    return !exact->pool.failed;
}

/* While linking, cluster_of leads to the earliest solution of the cluster (union–find). */
static uint32_t root_of(uint32_t *parent, uint32_t k)
{
    for (; parent[k] != k; k = parent[k])
        parent[k] = parent[parent[k]];
    return k;
}

static int compare_clusters(const void *first, const void *second)
{
    const Cluster *const a = first;
    const Cluster *const b = second;
    if (a->size != b->size)
        return a->size > b->size ? -1 : 1;
    return a->first < b->first ? -1 : 1;
}

static bool number_clusters(Exact *exact)
{
    const uint32_t count = (uint32_t)exact->count;
    uint32_t *const tally = POOL_SCRATCH(&exact->pool, uint32_t, count);
    for (uint32_t k = 0; tally && k < count; k++) {
        const uint32_t root = root_of(exact->cluster_of, k);
        exact->cluster_of[k] = root;
        exact->cluster_count += root == k;
        tally[root]++;
    }
    exact->clusters = POOL_SCRATCH(&exact->pool, Cluster, exact->cluster_count);
    if (!tally || !exact->clusters)
        return false;
    for (uint32_t k = 0, next = 0; k < count; k++)
        if (tally[k] > 0)
            exact->clusters[next++] = (Cluster){.size = tally[k], .first = k};
    qsort(exact->clusters, exact->cluster_count, sizeof(Cluster), compare_clusters);
    for (uint32_t cluster = 0; cluster < exact->cluster_count; cluster++)
        tally[exact->clusters[cluster].first] = cluster;
    for (uint32_t k = 0; k < count; k++)
        exact->cluster_of[k] = tally[exact->cluster_of[k]];
    return true;
}

static bool find_constants(Exact *exact)
{
    const uint32_t n = exact->problem->variable_count;
    const size_t total = (size_t)exact->cluster_count * n;
    exact->states = POOL_SCRATCH(&exact->pool, ClusterState, total);
    if (!exact->states)
        return false;
    memset(exact->states, STATE_CONSTANT, total);
    for (uint32_t k = 0; k < exact->count; k++) {
        const uint32_t cluster = exact->cluster_of[k];
        const Value *const model = exact_solution(exact, exact->clusters[cluster].first);
        for (Variable v = 0; v < n; v++)
            if (exact_solution(exact, k)[v] != model[v])
                exact->states[(size_t)cluster * n + v] = STATE_VARIES;
    }
    return true;
}

static uint32_t changes_between(const Exact *exact, uint32_t a, uint32_t b)
{
    uint32_t changes = 0;
    for (Variable v = 0; v < exact->problem->variable_count; v++)
        changes += exact_solution(exact, a)[v] != exact_solution(exact, b)[v];
    return changes;
}

static void measure_distances(Exact *exact)
{
    /* Only solutions in different clusters are compared. `others` lists those outside the largest
     * cluster, since each such pair has at least one of them. */
    VECTOR(uint32_t) others = {0};
    bool fits = true;
    for (uint32_t k = 0; fits && k < exact->count; k++)
        if (exact->cluster_of[k] > 0 && exact->cluster_of[k] < MOST_COMPARED)
            fits =
                (double)others.count * exact->count < MOST_COMPARISONS && VECTOR_PUSH(&others, k);
    for (uint32_t k = 0; fits && k < exact->count; k++)
        for (size_t j = 0; j < others.count; j++) {
            const uint32_t a = exact->cluster_of[k];
            const uint32_t b = exact->cluster_of[others.items[j]];
            if (a >= b)
                continue;
            const uint32_t changes = changes_between(exact, k, others.items[j]);
            if (exact->distance[a][b] == 0 || changes < exact->distance[a][b])
                exact->distance[a][b] = exact->distance[b][a] = changes;
        }
    free(others.items);
}

/* Joins the next solution to its neighbours among the earlier ones. */
bool clusters_link(Exact *exact)
{
    const Problem *const problem = exact->problem;
    const uint32_t k = exact->next++;
    const Value *const own = exact_solution(exact, k);
    const uint64_t hash = hash_of(exact, own);
    Value *const other = exact->values.items + exact->values.count; /* the spare one at the end */
    memcpy(other, own, problem->variable_count * sizeof *own);
    exact->cluster_of[k] = k;
    for (Variable v = 0; v < problem->variable_count; other[v] = own[v], v++)
        for (other[v] = 0; other[v] < domain_size(problem, v); other[v]++) {
            if (other[v] == own[v] || exact->marginal[slot(problem, v) + other[v]] == 0)
                continue;
            const uint32_t held = *bucket_for(
                exact, other, hash - hash_of_value(v, own[v]) + hash_of_value(v, other[v]));
            if (held == 0)
                continue;
            const uint32_t a = root_of(exact->cluster_of, k);
            const uint32_t b = root_of(exact->cluster_of, held - 1);
            exact->cluster_of[MAX(a, b)] = MIN(a, b);
        }
    *bucket_for(exact, own, hash) = k + 1;
    if (exact->next < exact->count)
        return true;

    exact->next = 0;
    exact->stage = EXACT_WHITENING;
    if (!number_clusters(exact) || !find_constants(exact))
        return false;
    measure_distances(exact);
    return true;
}

/* Values that the partial assignment has ruled out stay ruled out. */
static bool prepare_whitener(Exact *exact)
{
    struct Whitener *const self = exact->whitener = POOL_SCRATCH(&exact->pool, struct Whitener, 1);
    if (!self)
        return false;
    self->whitening = POOL_STATE(&self->pool, Whitening, 1);
    if (!self->whitening ||
        !whitening_create(self->whitening, exact->problem, &self->machine, &self->pool))
        return false;
    warnings_impose(&self->whitening->warnings, exact->allowed);
    self->start = POOL_SCRATCH(&self->pool, unsigned char, self->pool.state_bytes);
    if (self->start)
        pool_save(&self->pool, self->start, &self->machine);
    return self->start != NULL;
}

/* All solutions of a cluster whiten to the same core. */
bool clusters_whiten(Exact *exact)
{
    const Problem *const problem = exact->problem;
    if (!exact->whitener && !prepare_whitener(exact))
        return false;
    Whitening *const whitening = exact->whitener->whitening;
    Cluster *const cluster = &exact->clusters[exact->next];
    const Value *const solution = exact_solution(exact, cluster->first);
    ClusterState *const states = exact->states + (size_t)exact->next * problem->variable_count;
    pool_restore(&exact->whitener->pool, exact->whitener->start);
    while (!whitening->finished)
        whitening_round(whitening, solution);

    for (Variable v = 0; v < problem->variable_count; v++) {
        if (states[v] == STATE_VARIES)
            continue;
        states[v] = is_joker(whitening, v) ? STATE_CONSTANT : STATE_CORE;
        cluster->constant++;
        cluster->core += states[v] == STATE_CORE;
        exact->frozen[slot(problem, v) + solution[v]]++;
    }
    if (++exact->next < exact->cluster_count)
        return true;
    for (size_t k = 0; k < slot_count(problem); k++)
        exact->frozen[k] /= exact->cluster_count;
    exact->stage = EXACT_DONE;
    return true;
}

void clusters_end(Exact *exact)
{
    if (exact->whitener)
        pool_free(&exact->whitener->pool);
}
