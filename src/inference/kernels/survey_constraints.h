/* The survey that one constraint sends, from those of its other variables. A table's is in
 * survey_table.c. These are inline, since the sweep is built for each number of colours. */
#ifndef INFERENCE_KERNELS_SURVEY_CONSTRAINTS_H
#define INFERENCE_KERNELS_SURVEY_CONSTRAINTS_H

#include "inference/kernels/kernel_survey.h"
#include "problem/kind_nae.h"

/* The probability of each set of values that the constraint supports, the empty one too. */
static inline void supported_sets(const SurveyMessages *self, Incidence at, double *survey)
{
    const Problem *const problem = self->base.problem;
    const double *const said = said_on(self, problem->first_edge[at.constraint]);
    if (kind_of(problem, at.constraint)->has_table)
        table_survey(&self->tables, at, said, survey);
    else
        kind_of(problem, at.constraint)->survey(problem, at, said, survey);
}

/* A neighbour frozen to x forbids x, which leaves a set of size q − 1 in place of q. */
static ALWAYS_INLINE void colour_survey(const SurveyMessages *self, Incidence at, uint32_t q,
                                        double *forbidden, Known known)
{
    const Problem *const problem = self->base.problem;
    double all_others[MAX_SURVEY_DOMAIN] = {0};
    const bool is_nae =
        known.values ? known.kind == KIND_NAE : problem->kind[at.constraint] == KIND_NAE;
    if (is_nae)
        others_all_have(problem, at,
                        self->said +
                            first_number_of(self, problem->first_edge[at.constraint], known),
                        all_others);
    const double *const frozen =
        is_nae ? all_others
               : self->said +
                     first_number_of(self, known.values ? at.edge ^ 1 : opposite_edge(problem, at),
                                     known);
    double scale = 1;
    if (self->base.settings.parisi != 0 && q > 1) {
        const double ratio = self->size_weight[q - 1] / self->size_weight[q];
        double forbids = 0;
        FOR_VALUES (x, q)
            forbids += frozen[x];
        scale = ratio / (ratio * forbids + 1 - forbids);
    }
    FOR_VALUES (x, q)
        forbidden[x] = scale * frozen[x];
}

#endif
