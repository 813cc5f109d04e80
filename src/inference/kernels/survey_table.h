/* The survey that a table constraint sends, and the limits on the size of surveys over sets. */
#ifndef INFERENCE_KERNELS_SURVEY_TABLE_H
#define INFERENCE_KERNELS_SURVEY_TABLE_H

#include "base/error.h"
#include "inference/propagation/partial.h"

enum { MAX_SURVEY_DOMAIN = 10, MAX_SURVEY_SETS = 1 << MAX_SURVEY_DOMAIN };

/* Scratch memory for table_survey. */
typedef struct {
    const Problem *problem;
    uint32_t *rows;
    double *merged; /* a survey for each column */
} TableSurveys;

bool surveys_are_affordable(const Problem *problem, Error *error);

void table_surveys_create(TableSurveys *surveys, const Problem *problem, Pool *pool);

/* `said` holds the surveys of the table's edges one after another, each a probability for every
 * set of values. Fills in the probability of each set of supported values, the empty one too. */
void table_survey(const TableSurveys *surveys, Incidence at, const double *said, double *supported);

static inline uint32_t set_count(const Problem *problem, Variable v)
{
    return 1U << domain_size(problem, v);
}

static inline uint32_t set_size(ValueSet set)
{
    return (uint32_t)__builtin_popcount(set);
}

#endif
