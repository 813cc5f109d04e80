/* What the runs are held against: exact answers under each one's assignment, and the tree model's
 * φ(θ). They are worked out in the background, and only while something shows them. */
#ifndef LAB_TRUTH_H
#define LAB_TRUTH_H

#include "analysis/exact.h"
#include "analysis/theory.h"
#include "lab/display.h"
#include "lab/timeline.h"

typedef struct {
    Exact exact[MAX_TRACKS]; /* the problem is NULL in one that is not in use */
    Theory tree;
    bool has_tree;
} Truths;

/* Larger problems are not even tried. */
bool truth_is_within_reach(const Run *run);
/* NULL until it is there for the run as it stands. It may be over budget. */
const Exact *truth_of(const Truths *truths, const Timeline *timeline, uint32_t k);
/* NULL unless there is one. It grows while it is computed. */
const Line *tree_curve(const Truths *truths);

bool truths_are_behind(const Truths *truths, const Timeline *timeline, const Display *display);
void truths_step(Truths *truths, const Timeline *timeline, const Display *display);
/* Before the problem goes. */
void truths_forget(Truths *truths);

#endif
