/* The exponent ν of τ(c) = A(c) + B(c) Σres^−ν, fitted to several c at once.
 *
 * For a given ν each c is a straight line, so only ν itself needs a search. The c come from the
 * same solutions and are far from independent, so the error is a jackknife's over the runs. */
#include <gsl/gsl_statistics_double.h>
#include <math.h>

#include "analysis/chart/fit.h"
#include "analysis/scan/summary.h"

static const double levels[] = {0.4, 0.2, 0};

enum { LEVELS = LENGTH(levels), MOST_POINTS = 64, FEWEST_POINTS = 4, FEWEST_RUNS = 3, BLOCKS = 10 };
enum { NO_BLOCK = BLOCKS };

#define LOWEST_NU (-1.0)
#define HIGHEST_NU 2.0

typedef struct {
    size_t count;
    double sigma[MOST_POINTS];
    Datum tau[LEVELS][MOST_POINTS];
} Points;

/* Σres is divided by N and not by Nres, since Nres vanishes with Σres and so would change the
 * exponent. */
static double sigma_of(const Trial *trial)
{
    return trial->sigma_residual / trial->ensemble.n;
}

static bool is_usable(const Trial *trial)
{
    return trial_residual(trial) > 0 && isfinite(trial_tau(trial, 0));
}

#define RESIDUAL (-1.0)

/* The mean of τ(c), or with c = RESIDUAL of Σres/N, without the runs of one block. */
static Datum mean_of(const Groups *groups, const Group *group, double c, uint32_t left_out)
{
    size_t count = 0;
    FOR_TRIALS (at, group)
        if (is_usable(at->trial) && (uint32_t)(at - groups->placed.items) % BLOCKS != left_out)
            groups->numbers.items[count++] =
                c == RESIDUAL ? sigma_of(at->trial) : trial_tau(at->trial, c);
    return count > 0 ? datum_mean(0, groups->numbers.items, count) : datum_at(0, NAN);
}

static Points gather(const Groups *groups, uint32_t series, uint32_t left_out)
{
    Points points = {0};
    FOR_GROUPS (group, groups, series) {
        const Datum sigma = mean_of(groups, group, RESIDUAL, left_out);
        if (mean_of(groups, group, RESIDUAL, NO_BLOCK).count < FEWEST_RUNS || sigma.count == 0 ||
            points.count == MOST_POINTS)
            continue;
        for (size_t level = 0; level < LEVELS; level++) {
            points.tau[level][points.count] = mean_of(groups, group, levels[level], left_out);
            points.tau[level][points.count].x = sigma.y;
        }
        points.sigma[points.count++] = sigma.y;
    }
    return points;
}

/* Σ^−ν, shifted and scaled so that it tends to −ln Σ at ν = 0. The fit's A and B absorb the shift
 * and the scale. */
static double shifted_power(double sigma, double nu)
{
    return fabs(nu) < 1e-6 ? -log(sigma) : (pow(sigma, -nu) - 1) / nu;
}

/* The scatter of τ is proportional to τ, so a point weighs runs / τ². That is steadier than a
 * weight from its measured error. */
static StraightLine fit_level(const Points *points, size_t level, double nu)
{
    double x[MOST_POINTS];
    double y[MOST_POINTS];
    double weights[MOST_POINTS];
    for (size_t k = 0; k < points->count; k++) {
        x[k] = shifted_power(points->sigma[k], nu);
        y[k] = points->tau[level][k].y;
        weights[k] = points->tau[level][k].count / larger(y[k] * y[k], 1);
    }
    return fit_straight(x, y, weights, points->count);
}

/* NAN when the best lies at an end of the range. */
static double best_exponent(const Points *points)
{
    enum { STEPS = 1500 };
    int best = 0;
    double least = INFINITY;
    for (int k = 0; k <= STEPS; k++) {
        double misfit = 0;
        for (size_t level = 0; level < LEVELS; level++)
            misfit +=
                fit_level(points, level, LOWEST_NU + (HIGHEST_NU - LOWEST_NU) * k / STEPS).misfit;
        best = misfit < least ? k : best;
        least = fmin(misfit, least);
    }
    return best == 0 || best == STEPS ? NAN : LOWEST_NU + (HIGHEST_NU - LOWEST_NU) * best / STEPS;
}

static double jackknife_error(const Groups *groups, uint32_t series)
{
    double exponents[BLOCKS];
    for (uint32_t block = 0; block < BLOCKS; block++) {
        const Points points = gather(groups, series, block);
        exponents[block] = best_exponent(&points);
    }
    return gsl_stats_sd(exponents, 1, BLOCKS) * (BLOCKS - 1) / sqrt(BLOCKS);
}

static void add_fits(const Points *points, double nu, uint32_t colour, Chart *chart)
{
    enum { SAMPLES = 40 };
    const double low = gsl_stats_min(points->sigma, 1, points->count);
    const double high = gsl_stats_max(points->sigma, 1, points->count);
    for (size_t level = 0; level < LEVELS; level++) {
        const StraightLine line = fit_level(points, level, nu);
        chart_begin_line(chart, phrase("c = %g", levels[level]).text, LINE_FIT,
                         colour + (uint32_t)level);
        for (int k = 0; k <= SAMPLES; k++) {
            const double sigma = low * pow(high / low, (double)k / SAMPLES);
            chart_add(chart,
                      datum_at(sigma, line.intercept + line.slope * shifted_power(sigma, nu)));
        }
    }
}

static void add_series(const Groups *groups, uint32_t series, bool is_alone, Chart *chart)
{
    const char *const label = names_get(&groups->series, series).start;
    const Points points = gather(groups, series, NO_BLOCK);
    const uint32_t colour = is_alone ? 0 : series * LEVELS;
    for (size_t level = 0; level < LEVELS && points.count > 0; level++) {
        chart_begin_line(
            chart,
            phrase("%s%sc = %g", is_alone ? "" : label, is_alone ? "" : ", ", levels[level]).text,
            LINE_POINTS, colour + (uint32_t)level);
        for (size_t k = 0; k < points.count; k++)
            chart_add(chart, points.tau[level][k]);
    }
    if (points.count < FEWEST_POINTS) {
        chart_add_finding(
            chart, "nu", label, NAN, NAN,
            phrase("too few points to fit ν: %zu with %d solved runs, and it needs %d",
                   points.count, FEWEST_RUNS, FEWEST_POINTS));
        return;
    }
    const double nu = best_exponent(&points);
    const double error = jackknife_error(groups, series);
    if (isnan(nu) || isnan(error)) {
        chart_add_finding(
            chart, "nu", label, NAN, NAN,
            phrase("these runs do not settle ν between %g and %g", LOWEST_NU, HIGHEST_NU));
        return;
    }
    chart_add_finding(chart, "nu", label, nu, error, phrase("ν = %s", with_error(nu, error).text));
    add_fits(&points, nu, colour, chart);
}

void chart_exponent(const Groups *groups, uint32_t series, Chart *chart)
{
    const uint32_t count = names_count(&groups->series);
    for (uint32_t k = 0; k < count; k++)
        if (series == ALL_SERIES || series == k)
            add_series(groups, k, series == k || count == 1, chart);
}
