/* What the runs are compared with: exact answers under each run's assignment, and the tree model's
 * φ(θ). They are computed in the background, and only while a panel shows them. */
#ifndef LAB_STATE_EXACT_CACHE_H
#define LAB_STATE_EXACT_CACHE_H

#include "analysis/exact/covers.h"
#include "analysis/exact/exact.h"
#include "analysis/theory/theory.h"
#include "inference/propagation/elimination.h"
#include "lab/state/display.h"
#include "lab/timeline/timeline.h"

typedef struct {
    Exact exact[MAX_TRACKS]; /* the problem is NULL in one that is not in use */
    Covers covers[MAX_TRACKS];
    bool has_covers[MAX_TRACKS];  /* counted, or tried, under the assignment of exact[k] */
    const Problem *first_problem; /* the problem before constraints were added to it, or NULL */
    Exact at_first;               /* of that problem, with nothing fixed */
    Elimination parity;           /* of the whole problem, whatever is fixed */
    bool has_tried_parity, has_parity;
    Theory tree;
    bool has_tree;
} ExactCache;

/* Larger problems are not even tried. */
bool exact_is_within_reach(const Run *run);
/* NULL until the search has ended for track k's present assignment. It may have ended over
 * budget. */
const Exact *exact_answers(const ExactCache *exact_cache, const Timeline *timeline, uint32_t k);
const Covers *exact_covers(const ExactCache *exact_cache, const Timeline *timeline, uint32_t k);
/* The solutions before constraints were added and variables fixed. NULL unless they are listed. */
const Exact *exact_at_first(const ExactCache *exact_cache);
/* NULL unless the problem is all parity equations, and not too many. */
const Elimination *exact_parity(const ExactCache *exact_cache);
/* The tree model's φ(θ), or NULL. The curve gains points while it is computed. */
const Line *tree_curve(const ExactCache *exact_cache);

bool cache_is_behind(const ExactCache *exact_cache, const Timeline *timeline,
                     const Display *display);
void cache_step(ExactCache *exact_cache, const Timeline *timeline, const Display *display);
void cache_set_first_problem(ExactCache *exact_cache, const Problem *problem);
/* Frees everything. Call it before the problem is freed or replaced. */
void cache_forget(ExactCache *exact_cache);

#endif
