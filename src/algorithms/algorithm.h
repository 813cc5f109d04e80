/* What an algorithm is, and the table of them all. To add one, write its file and add its row. */
#ifndef ALGORITHMS_ALGORITHM_H
#define ALGORITHMS_ALGORITHM_H

#include "base/options.h"
#include "inference/messages.h"

typedef struct cavity_run Run;

/* The number that says how a run is doing. */
typedef enum {
    MEASURE_SIGMA,    /* ln of the number of clusters */
    MEASURE_ENTROPY,  /* ln of the number of solutions */
    MEASURE_MIXED,    /* the same sum with 0 < ρ < 1, which counts neither */
    MEASURE_VIOLATED, /* constraints that the current values break */
    MEASURE_LIVE,     /* constraints not yet satisfied */
    MEASURE_FROZEN    /* variables left with one value, on average */
} Measure;

/* JSON, CSV and the library call both "sigma". */
static inline bool is_reported_as_sigma(Measure measure)
{
    return measure == MEASURE_SIGMA || measure == MEASURE_MIXED;
}

static inline bool is_log_count(Measure measure)
{
    return is_reported_as_sigma(measure) || measure == MEASURE_ENTROPY;
}

/* The number from 0 to 1 that says how far it has come. */
typedef enum { PACE_NONE, PACE_FIXED, PACE_PICKED, PACE_GAMMA } Pace;

typedef struct {
    const char *name;  /* as typed */
    const char *title; /* as shown */
    const char *summary;
    const char *defaults; /* the options it takes, with their values */
    const char *advice;   /* what to try when it finds no answer */

    Rule rule;
    Measure measure;
    Pace pace;
    bool infers_only; /* it estimates, and looks for no solution */
    bool needs_clauses;
    bool skips_propagation; /* the others all start with what holds before any guess */
    const char *stand_in;   /* an algorithm for the problems that this one cannot serve */

    bool (*prepare)(Run *run); /* optional: takes its memory from the run's pool */
    void (*begin)(Run *run);   /* optional: starts each attempt */
    void (*resume)(Run *run);  /* optional: someone else has changed the assignment */
    void (*step)(Run *run);
} Algorithm;

typedef enum { MARGINALS_BP, MARGINALS_EXACT } MarginalSource;

/* Every option of every algorithm. Those an algorithm does not take stay 0. */
typedef struct {
    MessageSettings messages;
    double r, f, p, eta, grow, shrink;
    uint32_t limit, walk, t, retries;
    MarginalSource marginals;
} Settings;

/* An algorithm with its options, as "bsp:r=0.5" names it. */
typedef struct {
    const Algorithm *algorithm;
    Settings settings;
    char options[200]; /* those that were given */
} Method;

extern const Algorithm *const algorithms[]; /* NULL ends it */
extern const Option algorithm_options[];

bool method_read(const char *spec, Method *method, Error *error);
/* Changes some options and keeps the rest. */
bool method_amend(Method *method, const char *options, Error *error);
/* Does the algorithm have the option that "r=0.5" sets? */
bool method_takes(const Method *method, const char *option);
/* "bsp:r=0.5" */
Phrase method_spec(const Method *method);
/* "BSP r=0.5" */
Phrase method_title(const Method *method);
/* If not, the error names an algorithm that can. */
bool method_can_serve(const Method *method, const Problem *problem, Error *error);

const char *default_algorithm(Family family);

#endif
