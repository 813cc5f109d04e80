/* How solutions whiten: a line for each group. */
#include <gsl/gsl_histogram.h>
#include <math.h>

#include "analysis/chart/fit.h"
#include "analysis/scan/summary.h"

#define PLATEAU_EXIT 0.4 /* the c of τ(c) */

/* After its last round a curve stays where it is. */
static double non_jokers_at(const Trial *trial, uint32_t round)
{
    return share(trial->non_jokers[MIN(round, trial->rounds - 1)], trial->non_jokers[0]);
}

static uint32_t most_rounds(const Group *group)
{
    uint32_t most = 0;
    FOR_TRIALS (at, group)
        most = MAX(most, at->trial->rounds);
    return most;
}

static void begin_group(const Groups *groups, const Group *group, uint32_t series, LineStyle style,
                        Chart *chart)
{
    const bool is_alone = series != ALL_SERIES || names_count(&groups->series) == 1;
    const Phrase label = is_alone ? phrase("%s %.10g", option_symbol(groups->by), group->x)
                                  : group_label(groups, group);
    chart_begin_line(chart, label.text, style, (uint32_t)chart->lines.count);
}

/* Where the curve falls most slowly, before it leaves the plateau. NAN if it never slows down. */
static double plateau_of(const Trial *trial)
{
    double slowest = INFINITY;
    double height = NAN;
    bool has_sped_up = false;
    for (uint32_t round = 1; round < trial->rounds && non_jokers_at(trial, round) > 0.1; round++) {
        const double drop = non_jokers_at(trial, round - 1) - non_jokers_at(trial, round);
        has_sped_up = drop > 1.5 * slowest || (has_sped_up && drop >= slowest);
        if (drop < slowest && !has_sped_up) {
            slowest = drop;
            height = non_jokers_at(trial, round);
        }
    }
    return has_sped_up ? height : NAN;
}

static void find_plateau(const Groups *groups, const Group *group, Chart *chart)
{
    const size_t count = observe(groups, group, plateau_of);
    if (count < 2)
        return;
    const Datum mean = datum_mean(0, groups->numbers.items, count);
    chart_add_finding(
        chart, "plateau", group_label(groups, group).text, mean.y, mean.high - mean.y,
        phrase("the plateau lies at %s", with_error(mean.y, mean.high - mean.y).text));
}

void chart_whitening(const Groups *groups, uint32_t series, Chart *chart)
{
    chart->is_share = true;
    FOR_GROUPS (group, groups, series) {
        const uint32_t rounds = most_rounds(group);
        if (rounds > 0)
            begin_group(groups, group, series, LINE_CURVE, chart);
        for (uint32_t round = 0; round < rounds; round++) {
            size_t count = 0;
            FOR_TRIALS (at, group)
                if (at->trial->rounds > 0)
                    groups->numbers.items[count++] = non_jokers_at(at->trial, round);
            chart_add(chart, datum_mean(round, groups->numbers.items, count));
        }
        find_plateau(groups, group, chart);
    }
}

/* Plots against the rounds left until no non-joker remains. It uses only the solutions that whiten
 * completely, and goes back as far as the shortest of them. */
void chart_aligned(const Groups *groups, uint32_t series, Chart *chart)
{
    chart->is_share = true;
    FOR_GROUPS (group, groups, series) {
        double shortest = INFINITY;
        FOR_TRIALS (at, group)
            shortest = fmin(shortest, trial_tau(at->trial, 0));
        if (isinf(shortest))
            continue;
        begin_group(groups, group, series, LINE_CURVE, chart);
        for (uint32_t left = 0; left <= shortest; left++) {
            size_t count = 0;
            FOR_TRIALS (at, group) {
                const double end = trial_tau(at->trial, 0);
                if (isfinite(end))
                    groups->numbers.items[count++] = non_jokers_at(at->trial, (uint32_t)end - left);
            }
            chart_add(chart, datum_mean(left, groups->numbers.items, count));
        }
    }
}

enum { MOST_BINS = 30 };

static void add_histogram(const Group *group, double width, Chart *chart)
{
    double edges[MOST_BINS + 1];
    double counts[MOST_BINS];
    gsl_histogram histogram = {MOST_BINS, edges, counts};
    gsl_histogram_set_ranges_uniform(&histogram, -0.5, MOST_BINS * width - 0.5);
    FOR_TRIALS (at, group)
        if (isfinite(trial_tau(at->trial, PLATEAU_EXIT)))
            gsl_histogram_increment(&histogram, trial_tau(at->trial, PLATEAU_EXIT));

    const double total = gsl_histogram_sum(&histogram);
    size_t first = 0;
    size_t last = MOST_BINS - 1;
    while (first + 1 < last && counts[first + 1] == 0 && counts[first] == 0)
        first++;
    while (last > first + 1 && counts[last - 1] == 0 && counts[last] == 0)
        last--;
    for (size_t k = first; k <= last; k++)
        chart_add(chart, datum_with_error((edges[k] + edges[k + 1]) / 2, counts[k] / total,
                                          sqrt(counts[k]) / total, (uint32_t)counts[k]));
}

static double longest_tau(const Group *group)
{
    double longest = NAN;
    FOR_TRIALS (at, group)
        longest = fmax(longest, trial_tau(at->trial, PLATEAU_EXIT));
    return longest;
}

void chart_tau(const Groups *groups, uint32_t series, Chart *chart)
{
    double longest = 0;
    FOR_GROUPS (group, groups, series)
        longest = fmax(longest, longest_tau(group));
    FOR_GROUPS (group, groups, series) {
        if (isnan(longest_tau(group)))
            continue;
        begin_group(groups, group, series, LINE_STEPS, chart);
        add_histogram(group, ceil((longest + 1) / (MOST_BINS - 1)), chart);
    }
}
