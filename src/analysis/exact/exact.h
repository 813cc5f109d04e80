/* The exact answer for a small problem: every solution, and the clusters that they form.
 *
 * Two solutions are neighbours when they differ in one variable, and a cluster is all that can be
 * reached through neighbours. The work goes in short steps, so that a screen can do it between
 * keys. */
#ifndef ANALYSIS_EXACT_EXACT_H
#define ANALYSIS_EXACT_EXACT_H

#include "inference/propagation/search.h"
#include "inference/propagation/whitening.h"

enum { MOST_LISTED = 1000000, MOST_COMPARED = 8 };

#define LARGEST_EXACT_COUNT 0x1p53

typedef enum {
    EXACT_SEARCHING,
    EXACT_LINKING,
    EXACT_WHITENING,
    EXACT_DONE,
    EXACT_OVER_BUDGET /* nothing is known, except perhaps the witness */
} ExactStage;

/* What a variable is within one cluster. The core is what whitening leaves. */
typedef enum __attribute__((packed)) { STATE_VARIES, STATE_CONSTANT, STATE_CORE } ClusterState;

typedef struct {
    uint32_t size;
    uint32_t first;          /* one of its solutions */
    uint32_t constant, core; /* variables; the core is among the constant ones */
} Cluster;

typedef struct {
    const Problem *problem;
    ExactStage stage;
    double budget;
    Pool pool;
    Search search;
    bool *allowed; /* by slot: the partial assignment that all this is under */

    Value *witness; /* the first solution, or NULL; it is there even over budget */
    double count;
    double *marginal;  /* by slot */
    uint32_t backbone; /* variables with one value in every solution */

    /* Only while `is_listed`. With too many solutions they are counted but not kept. */
    bool is_listed;
    double most_listed;
    VECTOR(Value) values; /* the solutions, one after another */
    uint32_t *cluster_of; /* by solution */
    Cluster *clusters;    /* the largest first */
    uint32_t cluster_count;
    ClusterState *states; /* by cluster and variable */
    double *frozen;       /* by slot: the share of clusters in which it is constant at this value */
    uint32_t distance[MOST_COMPARED][MOST_COMPARED]; /* the fewest changes; 0 where too costly */

    uint32_t next; /* the next solution to link, or cluster to whiten */
    uint32_t *buckets;
    size_t bucket_count;
    struct Whitener *whitener;
} Exact;

/* `allowed`, by slot, may be NULL. `budget` multiplies the usual limits. Running out of memory, now
 * or later, counts as going over budget. */
void exact_create(Exact *exact, const Problem *problem, const bool *allowed, double budget);
/* A millisecond or so of work. */
void exact_step(Exact *exact);
void exact_finish(Exact *exact);
void exact_free(Exact *exact);

static inline bool exact_is_over(const Exact *exact)
{
    return exact->stage >= EXACT_DONE;
}

static inline const Value *exact_solution(const Exact *exact, uint32_t k)
{
    return exact->values.items + (size_t)k * exact->problem->variable_count;
}

static inline ClusterState cluster_state(const Exact *exact, uint32_t cluster, Variable v)
{
    return exact->states[(size_t)cluster * exact->problem->variable_count + v];
}

/* clusters.c */

/* The number of the solution with these values, or UINT32_MAX. */
uint32_t exact_find(const Exact *exact, const Value *values);
bool clusters_begin(Exact *exact);
/* Both return false when memory runs out. */
bool clusters_link(Exact *exact);
bool clusters_whiten(Exact *exact);
void clusters_end(Exact *exact);

#endif
