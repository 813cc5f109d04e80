/* The published phase transitions of random K-SAT and colouring, for large N. */
#ifndef ANALYSIS_THEORY_THRESHOLDS_H
#define ANALYSIS_THEORY_THRESHOLDS_H

#include "analysis/chart/chart.h"
#include "problem/generate.h"

typedef enum {
    PHASE_CLUSTERING,
    PHASE_CONDENSATION,
    PHASE_RIGIDITY,
    PHASE_SATISFIABILITY,
    TRANSITION_COUNT
} Transition;

enum { MAX_REACHES = 4 };

typedef struct {
    uint32_t k, q;
    double at[TRANSITION_COUNT];   /* α, or the mean degree */
    Landmark reaches[MAX_REACHES]; /* how far algorithms get; a NULL name ends them */
} Thresholds;

/* NULL when none are listed for this ensemble. */
const Thresholds *thresholds_of(const Ensemble *ensemble);
const char *transition_name(Transition transition);
/* What the solutions look like at this density. */
const char *phase_at(const Thresholds *thresholds, double density);

#endif
