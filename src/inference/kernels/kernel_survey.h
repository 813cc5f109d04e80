/* Where the surveys of kernel_survey.c are kept. */
#ifndef INFERENCE_KERNELS_KERNEL_SURVEY_H
#define INFERENCE_KERNELS_KERNEL_SURVEY_H

#include "inference/kernels/kernels.h"
#include "inference/kernels/survey_table.h"

typedef struct {
    Messages base;
    size_t *first_number; /* by edge */
    double *said, *heard;
    double *covers;  /* by variable and set: the product of all it hears, over PRODUCT_UNIT^depth */
    int64_t *depths; /* by variable */
    double size_weight[MAX_SURVEY_DOMAIN + 1]; /* |y|^m */
    double *scratch;                           /* one survey */
    TableSurveys tables;
} SurveyMessages;

typedef double Survey[MAX_SURVEY_SETS];

/* Where an edge's numbers start. On a colouring every edge has q of them, which saves the
 * look-up. */
static ALWAYS_INLINE size_t first_number_of(const SurveyMessages *self, Edge e, Known known)
{
    return known.values ? (size_t)e * known.values : self->first_number[e];
}

static inline double *said_on(const SurveyMessages *self, Edge e)
{
    return self->said + self->first_number[e];
}

static inline double *heard_on(const SurveyMessages *self, Edge e)
{
    return self->heard + self->first_number[e];
}

static inline size_t numbers_on(const SurveyMessages *self, Edge e)
{
    return self->first_number[e + 1] - self->first_number[e];
}

static inline double *covers_of(const SurveyMessages *self, Variable v)
{
    return self->covers + ((size_t)v << self->base.problem->largest_domain);
}

static inline bool has_colours(const SurveyMessages *self, Incidence at)
{
    return kind_of(self->base.problem, at.constraint)->forbids_one_value;
}

#endif
