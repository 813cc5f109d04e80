/* What a run publishes. The screen and `solve` read a run through these, so neither needs to know
 * any algorithm. Nothing here changes the run, and nothing is computed until someone asks. */
#ifndef ALGORITHMS_REPORT_H
#define ALGORITHMS_REPORT_H

#include "algorithms/run.h"

typedef struct {
    Measure measure;
    double value;     /* NAN while there is none */
    bool provisional; /* Σ or an entropy away from a fixed point */
} Reading;

Reading run_reading(const Run *run);
/* From 0 to 1, by the algorithm's pace. */
double run_progress(const Run *run);
/* The rule of the messages in use now, with ρ taken into account. */
Rule run_rule(const Run *run);
/* Are they surveys or warnings, which can leave a variable one value? */
bool run_can_freeze(const Run *run);
/* And is there no solution yet, whose values would say more? */
bool run_shows_frozen(const Run *run);
/* "WP", "BP", "SP" or "SPρ"; NULL without messages. */
const char *run_rule_name(const Run *run);
/* The mean, over the free variables, of the probability that surveys or warnings leave one value.
 * NAN when the run has neither. */
double run_frozen_share(const Run *run);

/* The w of the equations, and its mean, for any ρ. Only at ρ = 1 is it a chance of being frozen. */
double run_w(const Run *run, Variable v, Value x);
double run_mean_w(const Run *run);

typedef struct {
    double marginal;
    double frozen; /* P(it is the only value left); NAN without surveys or warnings */
} Belief;

/* What the run believes of one value. A variable that has its final value is certain of it. */
Belief run_belief(const Run *run, Variable v, Value x);
/* For a choice of the pending plan, even a fixed one: the belief that it was chosen by. */
Belief run_planned_belief(const Run *run, Variable v, Value x);
/* The variable's value now, fixed or merely tried; NO_VALUE if it has none. */
Value run_value(const Run *run, Variable v);

/* The same, or the one that warnings force. */
Value run_shown_value(const Run *run, Variable v);
/* By propagation, or by the values that are being tried. */
bool run_violates(const Run *run, Constraint c);
bool run_is_contradicted(const Run *run);
/* This attempt has failed, and another is due. */
bool run_will_retry(const Run *run);

/* One signal for each constraint of v. Without messages, the strength is 1 where the other
 * variables' present values rule a value out. `objections` has room for v's domain. */
void run_inbox(const Run *run, Variable v, Signal *signals, uint32_t *objections);
/* The strength is NAN when the run sends no messages. */
Signal run_outgoing(const Run *run, Incidence at);

typedef struct {
    const char *key;    /* in JSON and CSV */
    const char *symbol; /* beside a number */
    const char *title;
    const char *meaning;
} MeasureNames;

const MeasureNames *measure_names(Measure measure);
const char *pace_name(Pace pace);
/* "SAT", "UNSAT" or "UNKNOWN" */
const char *verdict_name(Verdict verdict);
/* A few fixed words, such as "no convergence". */
const char *reason_name(Reason reason);
/* A sentence with this run's numbers, without its full stop. */
Phrase run_explain_reason(const Run *run);
/* What to try next. */
const char *run_advice(const Run *run);
/* One word for what the last step did: "sweep", "fix", "release"… */
const char *event_name(const Event *event);

#endif
