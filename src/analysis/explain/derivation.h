/* What the why_*.c files write with, and read the run through. */
#ifndef ANALYSIS_EXPLAIN_DERIVATION_H
#define ANALYSIS_EXPLAIN_DERIVATION_H

#include "analysis/explain/why.h"
#include "inference/messages/message_log.h"
#include "inference/messages/pull.h"
#include "run/bias.h"
#include "run/run.h"

typedef enum { FOLD_PRODUCT, FOLD_SUM } Fold;

typedef struct {
    const Run *run;
    const Problem *problem;
    const MessageLog *message_log; /* NULL when the inputs can only be taken as they stand now */
    Explanation *out;

    /* The product or sum in hand. Its first terms are spelt out, and the rest lumped together. */
    Fold fold;
    Phrase terms;
    uint32_t spelt, lumped;
    double total, rest;
    bool is_quiet; /* it is only being computed, and will get no line */
} Derivation;

Phrase derivation_number(const Derivation *self, double value);
/* The same, and notes it as a source that can be followed. */
Phrase derivation_cite(Derivation *self, Subject subject, double value);
/* Adds a line, and returns its value. */
double derivation_write(Derivation *self, const char *name, const char *equation, Phrase numbers,
                        double value);

void fold_begin(Derivation *self, Fold fold);
/* Without room, skip making the term's text: it would be thrown away. */
bool fold_has_room(const Derivation *self);
void fold_add(Derivation *self, const char *text, double value);
double fold_end(Derivation *self, const char *name, const char *equation);

/* Multiplies in a weight of reinforcement's pull, if it is below 1.
 * Returns what the equation should then add. */
const char *fold_add_pull(Derivation *self, double weight);

typedef enum { NOW, WHEN_USED } Moment;

/* A message's number for value x; on clauses it has only one. `listener` is the edge whose message
 * was computed from it, and NO_EDGE asks for it as it stands now. */
double said_at(const Derivation *self, Edge e, Value x, Edge listener);
/* WHEN_USED: when its variable last sent its messages. */
double heard_at(const Derivation *self, const Incidence *at, Value x, Moment moment);
/* η. Beyond clauses, BP's kernel holds 1 − η. */
double as_warning(const Derivation *self, double heard);
/* Was the constraint's message in the product at that moment? */
bool was_counted(const Derivation *self, const Incidence *at, Moment moment);

/* Each finishes a message with the line that its options call for, if any. */
void write_damping(Derivation *self, const char *symbol, double fresh);
void write_perturbation(Derivation *self, const char *symbol, double plain, Value value);

/* One for each kind of message. They do beliefs, messages and the Z of each node and edge. */
typedef double (*Explainer)(Derivation *self, Subject subject);
double explain_on_clauses(Derivation *self, Subject subject);
double explain_beliefs(Derivation *self, Subject subject);
double explain_colour_surveys(Derivation *self, Subject subject);

/* A fixed variable whose bias can be worked out. It hears its clauses as they stand now. */
static inline bool is_judged(const Run *run, Variable v)
{
    return run_has_biases(run) && !is_free(&run->partial, v);
}

/* For a variable's belief: w, or else its marginal. */
static inline bool works_out_w(const Run *run)
{
    return run_can_freeze(run) || run_rule(run) == RULE_MIXED;
}

#endif
