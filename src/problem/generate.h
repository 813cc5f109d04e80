/* Random instances, named by a spec such as "ksat:k=3,n=5000,alpha=4.2,seed=1". */
#ifndef PROBLEM_GENERATE_H
#define PROBLEM_GENERATE_H

#include "base/options.h"
#include "base/rng.h"
#include "problem/builder.h"

typedef enum { ENSEMBLE_KSAT, ENSEMBLE_QCOL, ENSEMBLE_NAE, ENSEMBLE_XORSAT } EnsembleKind;

typedef struct {
    EnsembleKind kind; /* its row among the generators */
    uint32_t n, k, q, seed, planted;
    double alpha, c;
} Ensemble;

static inline double ensemble_density(const Ensemble *ensemble)
{
    return ensemble->k > 0 ? ensemble->alpha : ensemble->c;
}

typedef struct {
    const char *name; /* NULL ends the table */
    const char *summary;
    const char *defaults;
    bool (*build)(Builder *builder, const Ensemble *ensemble, Rng *rng);
} Generator;

extern const Generator generators[];
extern const Option generator_options[];

/* The generator that the text before any colon names, or NULL. */
const Generator *generator_of(const char *spec);
/* Options that its generator does not take are left 0. NULL on an error. */
const Generator *ensemble_read(const char *spec, Ensemble *ensemble, Error *error);
/* The spec with every option spelt out, but for planted=0. */
Phrase ensemble_spec(const Ensemble *ensemble);
/* "4-SAT", "planted 3-COL" */
Phrase ensemble_title(const Ensemble *ensemble);
/* The ensemble that has this problem's kind and sizes, with no seed. Its n is 0 if no ensemble
 * fits. */
Ensemble ensemble_like(const Problem *problem);
/* The machine is optional, and may cancel. */
Problem *generate(const char *spec, const Machine *machine, Error *error);

#endif
