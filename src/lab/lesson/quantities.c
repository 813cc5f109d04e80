#include "lab/lesson/quantities.h"

#include <math.h>

#include "lab/state/ranking.h"
#include "lab/timeline/naming.h"
#include "problem/check.h"
#include "run/run.h"

/* From 1. NAN, with an error, unless it is at most `count`. */
static double place_in(const Query *query, int k, double count)
{
    int64_t place = 0;
    if (parse_integer(query->arguments[k], &place) && place >= 1 && (double)place <= count)
        return (double)place - 1;
    *query->error = phrase("%s(%s) needs a number from 1 to %.0f", query->quantity->name,
                           query->quantity->arguments, count);
    return NAN;
}

/* A Boolean's value is true unless it is given. */
static bool read_slot(const Query *query, Variable *v, Value *x)
{
    const Problem *const problem = query->run->problem;
    return variable_read(problem, query->arguments[0], v, query->error) &&
           value_read(problem, *v,
                      query->arguments[1].length > 0 ? query->arguments[1] : slice_of("1"), x,
                      query->error);
}

enum {
    VARIABLES,
    CLAUSES,
    ALPHA,
    STEP,
    SWEEPS,
    MOVES,
    RELEASES,
    FLIPS,
    ATTEMPTS,
    FIXED,
    IMPLIED,
    FREE,
    THETA,
    PHI
};

static double tally(const Query *query)
{
    const Run *const run = query->run;
    const double n = run->problem->variable_count;
    const double values[] = {
        [VARIABLES] = n,
        [CLAUSES] = run->problem->constraint_count,
        [ALPHA] = run->problem->constraint_count / n,
        [STEP] = (double)run->totals.steps,
        [SWEEPS] = (double)run->totals.sweeps,
        [MOVES] = (double)run->totals.moves,
        [RELEASES] = (double)run->totals.releases,
        [FLIPS] = (double)run->totals.flips,
        [ATTEMPTS] = run->stage.attempt + 1,
        [FIXED] = run->partial.chosen_count,
        [IMPLIED] = run->partial.implied_count,
        [FREE] = free_count(&run->partial),
        [THETA] = run_progress(run),
        [PHI] = fixed_count(&run->partial) / n,
    };
    return values[query->quantity->which];
}

enum {
    SOLVED,
    FAILED,
    REFUTED,
    CONVERGED_NOW,
    CONTRADICTED,
    LOST,
    SIGMA,
    FIRST,
    RESIDUAL,
    NRES,
    CHANGE,
    LAST_IMPLIED
};

static double standing(const Query *query)
{
    const Run *const run = query->run;
    const double values[] = {
        [SOLVED] = run->outcome.verdict == VERDICT_SAT,
        [FAILED] =
            run->outcome.verdict == VERDICT_UNKNOWN && run->outcome.reason != REASON_FIXED_POINT,
        [REFUTED] = run->outcome.verdict == VERDICT_UNSAT,
        [CONVERGED_NOW] = run->fixed_point.is_reached,
        [CONTRADICTED] = run_is_contradicted(run),
        [LOST] = query->lab->timeline.now.solvability[query->track].lost_at != NEVER,
        [SIGMA] = run->fixed_point.latest_log_count,
        [FIRST] = run->fixed_point.first_log_count,
        [RESIDUAL] = run->fixed_point.residual_sigma,
        [NRES] = run->fixed_point.residual_free,
        [CHANGE] = run->event.change,
        [LAST_IMPLIED] = run->event.implied,
    };
    return values[query->quantity->which];
}

enum { NOW, WHEN_FIXED };

static double moved_bias(const Query *query)
{
    const Plan *const plan = &query->run->plan;
    if (plan->count == 0 || (query->quantity->which == WHEN_FIXED && plan->kind != MOVE_RELEASE))
        return NAN;
    return query->quantity->which == NOW ? plan->choices[0].bias : plan->choices[0].bias_when_fixed;
}

static double violated(const Query *query)
{
    return query->run->candidate.is_set
               ? count_violated(query->run->problem, query->run->candidate.values)
               : (double)NAN;
}

static double frozen_share(const Query *query)
{
    return run_mean_w(query->run);
}

static double forced(const Query *query)
{
    return round(run_mean_w(query->run) * free_count(&query->run->partial));
}

static double rounds(const Query *query)
{
    return query->run->outcome.verdict == VERDICT_SAT ? query->run->whitening.last_drop
                                                      : (double)NAN;
}

static double non_jokers(const Query *query)
{
    const Whitening *const whitening = &query->run->whitening;
    if (query->run->outcome.verdict != VERDICT_SAT)
        return NAN;
    const double round = query->arguments[0].length > 0 ? place_in(query, 0, whitening->round) + 1
                                                        : whitening->round;
    return isnan(round) ? round : whitening->non_jokers[(size_t)round];
}

enum { BELIEF, FROZEN, HOLDS, SELECTED };

static double of_value(const Query *query)
{
    Variable v = 0;
    Value x = 0;
    if (!read_slot(query, &v, &x))
        return NAN;
    const double values[] = {
        [BELIEF] = run_belief(query->run, v, x).marginal,
        [FROZEN] = run_w(query->run, v, x),
        [HOLDS] = run_value(query->run, v) == x,
        [SELECTED] = selection_centre(&query->lab->selection, query->run) == v,
    };
    return values[query->quantity->which];
}

static double message(const Query *query)
{
    const Problem *const problem = query->run->problem;
    const Way way = (Way)query->quantity->which;
    Constraint c = 0;
    Variable v = 0;
    Edge e = 0;
    if (!query->run->messages ||
        !constraint_read(problem, query->arguments[way], &c, query->error) ||
        !variable_read(problem, query->arguments[!way], &v, query->error) ||
        !edge_between(problem, c, v, &e, query->error))
        return NAN;
    const Incidence *const at = incidence_of(problem, e);
    return (way == WAY_IN ? messages_incoming(query->run->messages, at)
                          : messages_outgoing(query->run->messages, *at))
        .strength;
}

static double followed(const Query *query)
{
    return MAX(query->lab->trail.count, 1) - 1;
}

enum { SOLUTIONS, BACKBONE, TRUTH, ERROR, CLUSTERS, TRUE_FROZEN, SIZE, CONSTANT, CORE, DISTANCE };

static double of_cluster(const Query *query, const Exact *exact)
{
    const double first = place_in(query, 0, exact->cluster_count);
    if (isnan(first))
        return NAN;
    const Cluster *const cluster = &exact->clusters[(size_t)first];
    if (query->quantity->which != DISTANCE)
        return query->quantity->which == SIZE   ? cluster->size
               : query->quantity->which == CORE ? cluster->core
                                                : cluster->constant;
    const double second = place_in(query, 1, MIN(exact->cluster_count, MOST_COMPARED));
    const uint32_t changes = first < MOST_COMPARED && !isnan(second)
                                 ? exact->distance[(size_t)first][(size_t)second]
                                 : 0;
    return changes > 0 ? changes : (double)NAN;
}

static double of_exact(const Query *query, const Exact *exact)
{
    const int which = query->quantity->which;
    Variable v = 0;
    Value x = 0;
    double largest = NAN;
    if (exact->stage != EXACT_DONE || (which >= CLUSTERS && !exact->is_listed))
        return NAN;
    switch (which) {
    case SOLUTIONS: return exact->count;
    case BACKBONE: return exact->backbone;
    case CLUSTERS: return exact->cluster_count;
    case TRUTH:
    case TRUE_FROZEN:
        return read_slot(query, &v, &x) && exact->count > 0
                   ? (which == TRUTH ? exact->marginal : exact->frozen)[slot(exact->problem, v) + x]
                   : NAN;
    case ERROR:
        for (v = 0; v < exact->problem->variable_count; v++)
            largest = fmax(largest, largest_error(query->run, exact, v));
        return largest;
    default: return of_cluster(query, exact);
    }
}

static double exactly(const Query *query)
{
    const Exact *const known =
        exact_answers(&query->lab->exact_cache, &query->lab->timeline, query->track);
    if (known)
        return of_exact(query, known);
    Exact exact;
    exact_create(&exact, query->run->problem, query->run->partial.allowed, 1);
    exact_finish(&exact);
    const double value = of_exact(query, &exact);
    exact_free(&exact);
    return value;
}

enum { RUNS, SUCCESSES };

static double of_scan(const Query *query)
{
    const Groups *const groups = &query->lab->experiment.groups;
    const double series = place_in(query, 0, names_count(&groups->series));
    double x = NAN;
    double count = 0;
    if (isnan(series))
        return NAN;
    const bool has_x = parse_real(query->arguments[1], &x);
    FOR_GROUPS (group, groups, (uint32_t)series)
        FOR_TRIALS (at, group)
            count += (!has_x || group->x == x) &&
                     (query->quantity->which == RUNS || at->trial->verdict == VERDICT_SAT);
    return count;
}

static double plotted(const Query *query)
{
    const Chart *const chart = experiment_chart(&query->lab->experiment);
    const double line = place_in(query, 0, (double)chart->lines.count);
    double x = NAN;
    for (size_t k = 0; !isnan(line) && parse_real(query->arguments[1], &x) &&
                       k < chart->lines.items[(size_t)line].data.count;
         k++)
        if (fabs(chart->lines.items[(size_t)line].data.items[k].x - x) < 1e-9)
            return chart->lines.items[(size_t)line].data.items[k].y;
    return NAN;
}

static double finding(const Query *query)
{
    const Chart *const chart = experiment_chart(&query->lab->experiment);
    const double place = place_in(query, 0, (double)chart->findings.count);
    return isnan(place) ? NAN : chart->findings.items[(size_t)place].value;
}

const Quantity quantities[] = {
    {"variables", "", "N", tally, VARIABLES},
    {"clauses", "", "constraints of any kind", tally, CLAUSES},
    {"alpha", "", "constraints per variable", tally, ALPHA},
    {"step", "", "steps so far", tally, STEP},
    {"sweeps", "", "sweeps so far", tally, SWEEPS},
    {"moves", "", "fixing and releasing moves so far", tally, MOVES},
    {"releases", "", "variables released so far", tally, RELEASES},
    {"flips", "", "flips so far", tally, FLIPS},
    {"attempts", "", "this one included", tally, ATTEMPTS},
    {"fixed", "", "variables that are chosen now", tally, FIXED},
    {"implied", "", "variables that propagation has set", tally, IMPLIED},
    {"free", "", "all the others", tally, FREE},
    {"theta", "", "θ, γ or the fraction fixed", tally, THETA},
    {"phi", "", "the share fixed or implied", tally, PHI},
    {"solved", "", "1 or 0", standing, SOLVED},
    {"failed", "", "1 or 0", standing, FAILED},
    {"refuted", "", "1 if the run has proved that there is no solution", standing, REFUTED},
    {"converged", "", "1 at a fixed point", standing, CONVERGED_NOW},
    {"contradiction", "", "1 or 0", standing, CONTRADICTED},
    {"lost", "", "1 once a move has killed the last solution", standing, LOST},
    {"sigma", "", "Σ at the last fixed point", standing, SIGMA},
    {"entropy", "", "the same, for BP", standing, SIGMA},
    {"first", "", "either, at the first fixed point", standing, FIRST},
    {"residual", "", "Σres", standing, RESIDUAL},
    {"nres", "", "Nres", standing, NRES},
    {"change", "", "the largest in the last sweep", standing, CHANGE},
    {"avalanche", "", "variables implied by the last move", standing, LAST_IMPLIED},
    {"bias", "", "b of the first variable in the last move", moved_bias, NOW},
    {"oldbias", "", "for a release, its b when it was fixed", moved_bias, WHEN_FIXED},
    {"violated", "", "constraints that the present values break", violated, 0},
    {"spfrozen", "", "the mean of w+ + w− over the free variables", frozen_share, 0},
    {"forced", "", "variables that warnings force", forced, 0},
    {"rounds", "", "of whitening that made a joker", rounds, 0},
    {"nonjokers", "[ROUND]", "now, or after that round", non_jokers, 0},
    {"belief", "NAME[,VALUE]", "the run's marginal; true is the usual value", of_value, BELIEF},
    {"w", "NAME[,VALUE]", "the chance that it is frozen to the value", of_value, FROZEN},
    {"holds", "NAME[,VALUE]", "1 if it has the value now", of_value, HOLDS},
    {"selected", "NAME", "1 or 0", of_value, SELECTED},
    {"eta", "CLAUSE,NAME", "the message", message, WAY_IN},
    {"m", "NAME,CLAUSE", "the message", message, WAY_OUT},
    {"followed", "", "inputs followed back in the why panel", followed, 0},
    {"solutions", "", "exactly, under the present assignment", exactly, SOLUTIONS},
    {"backbone", "", "variables with one value in all of them", exactly, BACKBONE},
    {"truth", "NAME[,VALUE]", "the true marginal", exactly, TRUTH},
    {"error", "", "the largest gap between an estimate and the truth", exactly, ERROR},
    {"clusters", "", "exactly", exactly, CLUSTERS},
    {"truew", "NAME[,VALUE]", "the share of clusters with it constant at the value", exactly,
     TRUE_FROZEN},
    {"size", "K", "of the K-th largest cluster", exactly, SIZE},
    {"constant", "K", "its constant variables", exactly, CONSTANT},
    {"core", "K", "those that whitening leaves", exactly, CORE},
    {"distance", "J,K", "the fewest changes between two clusters", exactly, DISTANCE},
    {"runs", "SERIES[,X]", "in the scan; series count from 1, as in the legend", of_scan, RUNS},
    {"successes", "SERIES[,X]", "those that were solved", of_scan, SUCCESSES},
    {"plotted", "LINE,X", "a point of the chart", plotted, 0},
    {"finding", "K", "the chart's K-th fitted value", finding, 0},
    {0},
};
