/* Whitening: which variables of a solution are really pinned down?
 *
 * In each round, all at once, a variable becomes a joker (∗) if every one of its clauses already
 * holds a joker or is satisfied by another variable. Those left at the end are frozen. On other
 * constraints a joker is a variable that may take more than one value. */
#ifndef INFERENCE_PROPAGATION_WHITENING_H
#define INFERENCE_PROPAGATION_WHITENING_H

#include "inference/propagation/warnings.h"

typedef struct {
    Warnings warnings;
    uint32_t round;
    uint32_t last_drop;   /* the last round that made a joker */
    uint32_t *non_jokers; /* by round, from round 0 */
    uint32_t max_round;
    bool finished;

    Variable *jokers; /* in the order in which they came */
    Span newest;      /* those of the last round */
    Edge *pins; /* on clauses: each one's only true literal while it holds no joker, or NO_EDGE */
} Whitening;

bool whitening_create(Whitening *whitening, const Problem *problem, const Machine *machine,
                      Pool *pool);
void whitening_round(Whitening *whitening, const Value *solution);

static inline uint32_t non_joker_count(const Whitening *whitening)
{
    return whitening->non_jokers[whitening->round];
}

/* The part of `jokers` that a round has added. Rounds count from 1. */
static inline Span jokers_of_round(const Whitening *whitening, uint32_t round)
{
    const uint32_t *const left = whitening->non_jokers;
    return (Span){left[0] - left[round - 1], left[0] - left[round]};
}

static inline bool is_joker(const Whitening *whitening, Variable v)
{
    return whitening->round > 0 && whitening->warnings.remaining[v] > 1;
}

#endif
