#include "analysis/theory/theory.h"

#include <math.h>
#include <stdlib.h>

#include "analysis/chart/grid.h"
#include "analysis/theory/thresholds.h"

#define SIGMA_OPTIONS "sweeps=100,population=10000,seed=1"
#define FIELD(name) offsetof(TheorySettings, name)

const Option theory_options[] = {
    {"k", OPTION_COUNT, FIELD(k), 3, 7, "literals in a clause", NULL},
    {"alpha", OPTION_REAL, FIELD(alpha), 0.01, 100, "clauses per variable, or a range of them",
     NULL},
    {"q", OPTION_COUNT, FIELD(q), 3, MOST_COLOURS, "colours", NULL},
    {"c", OPTION_REAL, FIELD(c), 0.01, 100, "mean degree, or a range of them", NULL},
    {"step", OPTION_REAL, FIELD(step), 0.001, 0.5, "from one θ to the next", NULL},
    {"population", OPTION_COUNT, FIELD(population), 100, 1e7, "messages in the sample", NULL},
    {"sweeps", OPTION_COUNT, FIELD(sweeps), 20, 1e6, "to average over, at each α", NULL},
    {"seed", OPTION_COUNT, FIELD(seed), 0, UINT32_MAX, "of the random draws", NULL},
    {0},
};

static const struct {
    void (*step)(Theory *theory);
    const char *defaults;
    const char *title, *x_name, *y_name, *x_key, *y_key;
} kinds[] = {
    [THEORY_FROZEN] = {frozen_step, "k=4,alpha=7,step=0.02,population=10000,seed=1",
                       "Fixed or implied, on a tree", "θ", "φ", "theta", "phi"},
    [THEORY_SPINODAL] = {spinodal_step, "k=4,population=10000,seed=1", "Towards the spinodal", "α",
                         "least dθ/dφ", "alpha", "slope"},
    [THEORY_SIGMA] = {sigma_step, "k=3,alpha=4.2," SIGMA_OPTIONS, "Complexity of the ensemble", "α",
                      "Σ/N", "alpha", "sigma"},
};

const char *theory_defaults(TheoryKind kind)
{
    return kinds[kind].defaults;
}

static bool read_settings(Theory *theory, Slice options, Error *error)
{
    const Phrase owner =
        phrase("theory %.*s", QUOTED(choice_name(CHOICES(THEORY_KINDS), theory->kind)));
    const OptionSet set = {theory_options, owner.text,
                           theory->ensemble == ENSEMBLE_QCOL  ? "q=3,c=4.6," SIGMA_OPTIONS
                           : theory->ensemble == ENSEMBLE_NAE ? "k=5,alpha=10.3," SIGMA_OPTIONS
                                                              : kinds[theory->kind].defaults};
    Names all = {0};
    bool done = grid_expand_options("", options, &all, error);
    for (uint32_t k = 0; done && k < names_count(&all); k++) {
        const TheorySettings before = theory->settings;
        const TheorySettings *const now = &theory->settings;
        done = options_read(set, names_get(&all, k), &theory->settings, error) &&
               (VECTOR_PUSH(&theory->alphas, now->q > 0 ? now->c : now->alpha) ||
                out_of_memory(error));
        if (done && k > 0 &&
            (now->k != before.k || now->q != before.q || now->step != before.step ||
             now->seed != before.seed || now->population != before.population ||
             now->sweeps != before.sweeps))
            done = FAIL(error, "%s: only %s may have several values", owner.text,
                        now->q > 0 ? "c" : "alpha");
    }
    names_free(&all);
    return done;
}

/* Reads the ensemble from the options: "nae:k=5" names one, and "q=3" alone means colouring. */
static bool take_ensemble(Theory *theory, Slice *options, Error *error)
{
    const Phrase text = phrase("%.*s", (int)options->length, options->start);
    const Generator *const generator = generator_of(text.text);
    if (generator) {
        take_until(options, ':');
        theory->ensemble = (EnsembleKind)(generator - generators);
    } else if (spec_value(phrase(":%s", text.text).text, slice_of("q")).length > 0) {
        theory->ensemble = ENSEMBLE_QCOL;
    }
    if (theory->ensemble == ENSEMBLE_XORSAT)
        return FAIL(error,
                    "there is no curve for xorsat; cavity exact counts an instance's clusters");
    return theory->ensemble == ENSEMBLE_KSAT || theory->kind == THEORY_SIGMA ||
           FAIL(error, "only theory sigma goes beyond K-SAT");
}

bool theory_create(Theory *theory, Slice name, Slice options, Error *error)
{
    unsigned kind = 0;
    *theory = (Theory){.present = datum_at(0, NAN)};
    if (!choice_find(CHOICES(THEORY_KINDS), name, &kind))
        return FAIL(error, "theory takes frozen, spinodal or sigma, not '%.*s'", QUOTED(name));
    theory->kind = (TheoryKind)kind;
    if (!take_ensemble(theory, &options, error) || !read_settings(theory, options, error))
        return false;

    const TheorySettings *const settings = &theory->settings;
    const Ensemble ensemble = {theory->ensemble, .k = settings->k, .q = settings->q};
    const Thresholds *const thresholds = thresholds_of(&ensemble);
    theory->chart =
        (Chart){.title = phrase("%s: %s", kinds[kind].title, ensemble_title(&ensemble).text),
                .x_name = settings->q > 0 ? "c" : kinds[kind].x_name,
                .y_name = kinds[kind].y_name,
                .x_key = settings->q > 0 ? "c" : kinds[kind].x_key,
                .y_key = kinds[kind].y_key,
                .is_share = kind == THEORY_FROZEN,
                .shows_zero = true};
    if (thresholds && kind == THEORY_SIGMA)
        theory->chart.landmarks[theory->chart.landmark_count++] =
            (Landmark){"published", thresholds->at[PHASE_SATISFIABILITY]};
    return population_create(&theory->population, settings->population,
                             settings->q > 0 ? 2 : settings->k, settings->seed, &theory->pool) ||
           out_of_memory(error);
}

void theory_step(Theory *theory)
{
    if (!theory->is_done)
        kinds[theory->kind].step(theory);
    theory->is_done |= theory->chart.has_failed;
}

void theory_free(Theory *theory)
{
    free(theory->alphas.items);
    pool_free(&theory->pool);
    chart_free(&theory->chart);
    *theory = (Theory){0};
}
