/* A partial assignment, and what follows from it: unit propagation on clauses, and arc consistency
 * on the other constraints. What is left free and live is the residual problem. */
#ifndef INFERENCE_PROPAGATION_PARTIAL_H
#define INFERENCE_PROPAGATION_PARTIAL_H

#include "inference/propagation/reasons.h"
#include "problem/kind.h"

typedef enum __attribute__((packed)) {
    ORIGIN_FREE,
    ORIGIN_CHOSEN, /* fixed by the algorithm */
    ORIGIN_IMPLIED /* left with one value by propagation */
} Origin;

typedef uint32_t ValueSet; /* bit x stands for value x */

typedef struct {
    const Problem *problem;
    uint32_t chosen_count, implied_count;
    uint32_t live_count;
    bool has_guessed;    /* a choice was made, so a conflict does not prove UNSAT */
    Constraint conflict; /* one that can no longer hold, or NO_CONSTRAINT */

    bool *allowed;       /* by slot */
    uint16_t *remaining; /* by variable: how many values are allowed */
    Value *value;        /* NO_VALUE while free */
    Origin *origin;
    ValueSet *restriction; /* what partial_restrict has kept, or 0. NULL if all are Boolean */
    uint32_t *open;        /* by constraint: its free variables */
    uint32_t *satisfiers;  /* its true literals; for other kinds, 1 once it cannot fail */

    /* The variables whose allowed values changed since partial_begin_move. */
    Variable *changed;
    uint32_t changed_count;
    bool *is_changed;

    Constraint *pending; /* a stack of constraints to look at again */
    uint32_t pending_count;
    bool *is_pending;
    Support support;

    Reasons reasons;
    Constraint revising; /* the cause of what is being removed */
    Value *choices;      /* scratch */
    Variable *widened;   /* scratch */
} Partial;

/* Both leave all variables free. Whatever holds before any guess, such as a unit clause, is applied
 * by the next partial_propagate. */
bool partial_create(Partial *partial, const Problem *problem, Pool *pool);
void partial_reset(Partial *partial);

void partial_begin_move(Partial *partial);
/* For a free variable, and a value it is allowed. */
void partial_fix(Partial *partial, Variable v, Value x);
/* Keeps only these values, of which at least one must be allowed. */
void partial_restrict(Partial *partial, Variable v, ValueSet keep);
/* The same, with a flag for each value. */
void partial_narrow(Partial *partial, Variable v, const bool *keep);
/* Takes back the choice of v, and clears any conflict. Only the other choices stay, and
 * partial_propagate must derive their implications again. Other variables' restrictions stay only
 * with `keeps_restrictions`: some stored runs were made without it. */
void partial_withdraw(Partial *partial, Variable v, bool keeps_restrictions);
/* Frees v alone. The variables that v implied stay fixed, and can be released later. */
void partial_release(Partial *partial, Variable v);
/* False on a conflict. */
bool partial_propagate(Partial *partial);

/* Gives each variable its lowest allowed value. */
void first_allowed_values(const Partial *partial, Value *values);

static inline bool is_free(const Partial *partial, Variable v)
{
    return partial->origin[v] == ORIGIN_FREE;
}

static inline bool is_restricted(const Partial *partial, Variable v)
{
    return partial->restriction && partial->restriction[v] != 0;
}

static inline bool is_live(const Partial *partial, Constraint c)
{
    return partial->satisfiers[c] == 0;
}

static inline uint32_t fixed_count(const Partial *partial)
{
    return partial->chosen_count + partial->implied_count;
}

static inline uint32_t free_count(const Partial *partial)
{
    return partial->problem->variable_count - fixed_count(partial);
}

static inline const bool *allowed_values(const Partial *partial, Variable v)
{
    return partial->allowed + slot(partial->problem, v);
}

#endif
