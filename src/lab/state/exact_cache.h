/* What the runs are compared with: exact answers under each one's assignment, and the tree model's
 * φ(θ). They are worked out in the background, and only while something shows them. */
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
    bool has_covers[MAX_TRACKS]; /* they have been sought, under the same assignment */
    Elimination parity;          /* of the whole problem, whatever is fixed */
    bool has_tried_parity, has_parity;
    Theory tree;
    bool has_tree;
} ExactCache;

/* Larger problems are not even tried. */
bool exact_is_within_reach(const Run *run);
/* NULL until it is there for the run as it stands. It may be over budget. */
const Exact *exact_answers(const ExactCache *exact_cache, const Timeline *timeline, uint32_t k);
const Covers *exact_covers(const ExactCache *exact_cache, const Timeline *timeline, uint32_t k);
/* NULL unless the problem is all parity equations, and not too many. */
const Elimination *exact_parity(const ExactCache *exact_cache);
/* NULL unless there is one. It grows while it is computed. */
const Line *tree_curve(const ExactCache *exact_cache);

bool cache_is_behind(const ExactCache *exact_cache, const Timeline *timeline,
                     const Display *display);
void cache_step(ExactCache *exact_cache, const Timeline *timeline, const Display *display);
/* Before the problem goes. */
void cache_forget(ExactCache *exact_cache);

#endif
