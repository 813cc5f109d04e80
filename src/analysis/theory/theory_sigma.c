/* Σ / N against α. Where it falls to zero no cluster is left: the satisfiability threshold. */
#include <math.h>
#include <string.h>

#include "analysis/chart/fit.h"
#include "analysis/theory/theory.h"

enum { WARM_UP = 60, BATCHES = 10, FITTED = 4 };

/* Successive sweeps are correlated, so the error comes from the scatter of whole batches. */
static Datum estimate(const Theory *theory, uint32_t taken)
{
    const uint32_t batch = theory->settings.sweeps / BATCHES;
    double means[BATCHES];
    for (uint32_t k = 0; k < BATCHES; k++)
        means[k] = theory->readings[k] / MIN(batch, taken);
    return datum_mean(theory->alphas.items[theory->point], means, MAX(1, taken / batch));
}

/* A weighted line through the few points nearest to zero. Trivial ones are left out. */
static void find_zero(Chart *chart)
{
    const Line *const line = &chart->lines.items[0];
    double x[FITTED];
    double y[FITTED];
    double weights[FITTED];
    size_t count = 0;
    for (const Datum *at = line->data.items + line->data.count; at-- > line->data.items;) {
        size_t place = count;
        for (size_t k = 0; count == FITTED && k < FITTED; k++)
            if (fabs(y[k]) > fabs(place < FITTED ? y[place] : at->y))
                place = k;
        if (!(at->high > at->y) || place == FITTED)
            continue;
        x[place] = at->x;
        y[place] = at->y;
        weights[place] = pow(at->high - at->y, -2);
        count += place == count;
    }
    const StraightLine fit = count > 1 ? fit_straight(x, y, weights, count) : (StraightLine){0};
    if (!(fit.slope < 0)) {
        chart_add_finding(
            chart, "threshold", "", NAN, NAN,
            phrase("too few points to find the zero: it needs two α at which Σ is falling"));
        return;
    }
    double error = 0;
    const double zero = straight_zero(fit, &error);
    bool is_above = false;
    bool is_below = false;
    for (size_t k = 0; k < count; k++) {
        is_above |= x[k] >= zero;
        is_below |= x[k] <= zero;
    }
    chart_add_finding(chart, "threshold", "", zero, error,
                      phrase("Σ meets zero at %s = %s%s", chart->x_name,
                             with_error(zero, error).text,
                             is_above && is_below ? "" : ", by extrapolation"));
}

void sigma_step(Theory *theory)
{
    const uint32_t batch = theory->settings.sweeps / BATCHES;
    const double density = theory->alphas.items[theory->point];
    const uint32_t colours = theory->ensemble == ENSEMBLE_NAE ? 2 : theory->settings.q;
    if (theory->point == 0 && theory->sweep == 0)
        chart_begin_line(&theory->chart, "Σ/N", LINE_JOINED, 0);
    if (theory->sweep == 0) {
        if (colours > 0)
            population_reset_colours(
                &theory->population,
                theory->ensemble == ENSEMBLE_QCOL ? density : density * theory->settings.k,
                colours);
        else
            population_reset(&theory->population, density);
        memset(theory->readings, 0, sizeof theory->readings);
    }
    const double sigma = colours > 0 ? population_sweep_colours(&theory->population, colours)
                                     : population_sweep_surveys(&theory->population);
    const bool is_trivial = population_is_trivial(&theory->population);
    theory->present = datum_at(density, is_trivial ? 0 : NAN);
    if (++theory->sweep > WARM_UP && !is_trivial) {
        theory->readings[(theory->sweep - WARM_UP - 1) / batch] += sigma;
        theory->present = estimate(theory, theory->sweep - WARM_UP);
    }
    const double done = share(theory->sweep, WARM_UP + BATCHES * batch);
    theory->progress = (theory->point + done) / (double)theory->alphas.count;
    if (!is_trivial && done < 1)
        return;

    chart_add(&theory->chart, theory->present);
    theory->sweep = 0;
    theory->is_done = ++theory->point == theory->alphas.count;
    if (theory->is_done && !theory->chart.has_failed)
        find_zero(&theory->chart);
}
