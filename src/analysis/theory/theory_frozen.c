/* φ(θ). θ is raised from 0 with the same population, which keeps φ on the lowest branch: the one
 * that a decimation follows until it jumps. */
#include <gsl/gsl_statistics_double.h>
#include <math.h>

#include "analysis/theory/theory.h"

enum { WINDOW = 6, MOST_SWEEPS = 40 * WINDOW };

/* φ only ever rises towards its fixed point, so it is there once it stops rising. */
static bool has_converged(const Theory *theory)
{
    const uint32_t newest = (theory->sweep / WINDOW + 1) % 2;
    const double rise = gsl_stats_mean(theory->readings + newest * WINDOW, 1, WINDOW) -
                        gsl_stats_mean(theory->readings + (1 - newest) * WINDOW, 1, WINDOW);
    return theory->sweep >= MOST_SWEEPS || (theory->sweep >= 2 * WINDOW && rise < 0.001);
}

static void find_steepest(Chart *chart)
{
    const Line *const line = &chart->lines.items[chart->lines.count - 1];
    const Datum *steepest = line->data.items;
    for (const Datum *at = line->data.items; at + 1 < line->data.items + line->data.count; at++)
        if (at[1].y - at[0].y > steepest[1].y - steepest[0].y)
            steepest = at;
    const double half = (steepest[1].x - steepest[0].x) / 2;
    chart_add_finding(chart, "steepest", line->label, steepest[0].x + half, half,
                      phrase("φ rises most between θ = %g and %g, from %.2f to %.2f", steepest[0].x,
                             steepest[1].x, steepest[0].y, steepest[1].y));
}

void frozen_step(Theory *theory)
{
    const double step = theory->settings.step;
    const double theta = smaller(round(1e9 * step * theory->point) / 1e9, 1);
    if (theory->point == 0 && theory->sweep == 0) {
        population_reset(&theory->population, theory->alphas.items[theory->curve]);
        chart_begin_line(&theory->chart, phrase("α %g", theory->population.alpha).text, LINE_CURVE,
                         theory->curve);
    }
    const double phi = theta + (1 - theta) * population_sweep_beliefs(&theory->population, theta);
    double *const window = theory->readings + theory->sweep / WINDOW % 2 * WINDOW;
    window[theory->sweep++ % WINDOW] = phi;
    theory->present = datum_at(theta, phi);
    if (theory->sweep % WINDOW != 0 || !has_converged(theory))
        return;

    chart_add(&theory->chart, datum_mean(theta, window, WINDOW));
    theory->sweep = 0;
    theory->point++;
    theory->progress = (theory->curve + theta) / (double)theory->alphas.count;
    if (theta < 1 || theory->chart.has_failed)
        return;
    find_steepest(&theory->chart);
    theory->point = 0;
    theory->is_done = ++theory->curve == theory->alphas.count;
}
