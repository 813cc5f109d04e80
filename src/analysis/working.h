/* What the why_*.c files write with, and read the run through. */
#ifndef ANALYSIS_WORKING_H
#define ANALYSIS_WORKING_H

#include "analysis/why.h"
#include "inference/ledger.h"

typedef enum { FOLD_PRODUCT, FOLD_SUM } Fold;

typedef struct {
    const Run *run;
    const Problem *problem;
    const Ledger *ledger; /* NULL when the inputs can only be taken as they stand now */
    Explanation *out;

    /* The product or sum in hand. Its first terms are spelt out, and the rest lumped together. */
    Fold fold;
    Phrase terms;
    uint32_t spelt, lumped;
    double total, rest;
    bool is_quiet; /* it is only being computed, and will get no line */
} Desk;

Phrase desk_number(const Desk *desk, double value);
/* The same, and notes it as a source that can be followed. */
Phrase desk_cite(Desk *desk, Subject subject, double value);
/* Adds a line, and returns its value. */
double desk_write(Desk *desk, const char *name, const char *equation, Phrase numbers, double value);

void fold_begin(Desk *desk, Fold fold);
/* Without room, skip making the term's text: it would be thrown away. */
bool fold_has_room(const Desk *desk);
void fold_add(Desk *desk, const char *text, double value);
double fold_end(Desk *desk, const char *name, const char *equation);

typedef enum { NOW, WHEN_USED } Moment;

/* A message's number for value x; on clauses it has only one. `listener` is the edge whose hearing
 * used it, and NO_EDGE asks for it as it stands now. */
double said_at(const Desk *desk, Edge e, Value x, Edge listener);
/* WHEN_USED: when its variable last spoke. */
double heard_at(const Desk *desk, const Incidence *at, Value x, Moment moment);
/* Did the constraint have a say at that moment? */
bool had_say(const Desk *desk, const Incidence *at, Moment moment);

/* Each finishes a message with the line that its options call for, if any. */
void write_damping(Desk *desk, const char *symbol, double fresh);
void write_nudge(Desk *desk, const char *symbol, double plain, Value value);

/* One for each kind of message. They do beliefs, messages and the Z of each node and edge. */
typedef double (*Explainer)(Desk *desk, Subject subject);
double explain_on_clauses(Desk *desk, Subject subject);
double explain_beliefs(Desk *desk, Subject subject);
double explain_colour_surveys(Desk *desk, Subject subject);

/* For a variable's belief: w, or else its marginal. */
static inline bool works_out_w(const Run *run)
{
    return run_can_freeze(run) || run_rule(run) == RULE_MIXED;
}

#endif
