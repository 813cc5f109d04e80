/* A complete search: choose a variable, try each of its values, propagate, and back up at a dead
 * end.
 *
 * It reports SEARCH_FOUND wherever no constraint is live any more. Every choice among the values
 * still allowed is then a solution, and no solution is met twice. */
#ifndef INFERENCE_PROPAGATION_SEARCH_H
#define INFERENCE_PROPAGATION_SEARCH_H

#include "inference/propagation/partial.h"

#define SEARCH_BUDGET 4e8 /* in edges looked at: a second or two */
#define SEARCH_MEMORY ((size_t)256 << 20)

typedef enum { SEARCH_GOING, SEARCH_FOUND, SEARCH_EXHAUSTED, SEARCH_OVER_BUDGET } SearchState;

typedef struct {
    Variable variable;
    Value next;
} Fork;

typedef struct {
    Pool pool;
    Partial *partial;
    double *scores;
    VECTOR(Fork) forks;
    VECTOR(unsigned char) saved; /* the pool as it stood at each fork */
    bool is_at_dead_end;
    double work, node_cost, budget;
} Search;

/* The variable to branch on: few values, and many short constraints on both sides, make for a small
 * tree. `scores` gets each literal's weight of live constraints. */
Variable most_constrained(const Partial *partial, double *scores);

/* `allowed`, by slot, may be NULL for all. Free it even when memory runs out. */
bool search_create(Search *search, const Problem *problem, const bool *allowed, double budget);
/* One node of the tree. */
SearchState search_step(Search *search);
/* After SEARCH_FOUND: how many solutions that is. They are added to `tally`, by slot. */
double search_tally(const Search *search, double *tally);
void search_free(Search *search);

typedef enum { OUTLOOK_UNKNOWN, OUTLOOK_SOLVABLE, OUTLOOK_NO_SOLUTION } Outlook;

/* Is there a solution that uses only the `allowed` values? The work done is subtracted from
 * `budget`. */
Outlook search_outlook(const Problem *problem, const bool *allowed, double *budget);
/* Returns how many solutions agree with a partial assignment, or NAN over budget. `marginals` gets
 * the share of them with each value, by slot. */
double search_marginals(const Partial *partial, double *marginals, const Machine *machine);

#endif
