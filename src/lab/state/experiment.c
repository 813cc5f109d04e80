#include "lab/state/experiment.h"

#include <math.h>

#include "base/clock.h"

const Group *experiment_group(const Experiment *experiment)
{
    uint32_t series = 0;
    const Group *nearest = NULL;
    names_find(&experiment->groups.series, slice_of(experiment->series.text), &series);
    FOR_GROUPS (group, &experiment->groups, series)
        if (!nearest || fabs(group->x - experiment->x) < fabs(nearest->x - experiment->x))
            nearest = group;
    return nearest;
}

const Trial *experiment_trial(const Experiment *experiment)
{
    const Group *const group = experiment_group(experiment);
    return group ? group->first[MIN(experiment->run, (size_t)(group->end - group->first) - 1)].trial
                 : NULL;
}

static bool rebuild_chart(Experiment *experiment, Error *error)
{
    const Group *const group = experiment_group(experiment);
    chart_free(&experiment->chart);
    return !experiment->groups.by ||
           summarise(experiment->summary, &experiment->groups, group ? group->series : ALL_SERIES,
                     &experiment->chart, error);
}

static bool regroup(Experiment *experiment, Error *error)
{
    const double start = clock_seconds();
    groups_free(&experiment->groups);
    trials_sort(&experiment->trials);
    experiment->summed_up = experiment->trials.rows.count;
    const bool done =
        groups_create(&experiment->groups, &experiment->trials,
                      experiment->by.length > 0 ? experiment->by.text : NULL, error) &&
        rebuild_chart(experiment, error);
    experiment->next_summary = start + 20 * (clock_seconds() - start);
    return done;
}

static void begin_table(Experiment *experiment, const char *by)
{
    experiment_free(experiment);
    experiment->kind = EXPERIMENT_SCAN;
    experiment->by = phrase("%s", by ? by : "");
}

static bool free_unless(bool has_begun, Experiment *experiment)
{
    if (!has_begun)
        experiment_free(experiment);
    return has_begun;
}

bool experiment_scan(Experiment *experiment, const ScanRequest *request, const char *by,
                     Error *error)
{
    if (!scan_check(request, by, error))
        return false;
    begin_table(experiment, by);
    experiment->scan = scan_start(request, &experiment->trials, error);
    if (experiment->scan)
        experiment->progress = scan_progress(experiment->scan);
    return free_unless(experiment->scan && regroup(experiment, error), experiment);
}

bool experiment_take(Experiment *experiment, Trials trials, const char *by, Error *error)
{
    begin_table(experiment, by);
    experiment->trials = trials;
    experiment->progress.done = experiment->progress.total = trials.rows.count;
    return free_unless(regroup(experiment, error), experiment);
}

bool experiment_theory(Experiment *experiment, Slice name, Slice options, Error *error)
{
    Theory theory;
    if (!theory_create(&theory, name, options, error)) {
        theory_free(&theory);
        return false;
    }
    experiment_free(experiment);
    experiment->kind = EXPERIMENT_THEORY;
    experiment->theory = theory;
    return true;
}

bool experiment_is_running(const Experiment *experiment)
{
    return experiment->kind == EXPERIMENT_THEORY ? !experiment->theory.is_done
                                                 : experiment->scan != NULL;
}

bool experiment_step(Experiment *experiment, const Platform *platform, double seconds, Error *error)
{
    if (experiment->kind == EXPERIMENT_THEORY) {
        theory_step(&experiment->theory);
        return !experiment->theory.chart.has_failed || out_of_memory(error);
    }
    const double early = experiment->next_summary - clock_seconds();
    if (early > 0 && has_threads(platform)) {
        platform->sleep(smaller(early, seconds));
        return true;
    }

    const bool is_well = scan_collect(experiment->scan, seconds, error);
    experiment->progress = scan_progress(experiment->scan);
    if (!is_well || experiment->progress.done == experiment->progress.total)
        return experiment_stop(experiment, error);
    const bool has_news = experiment->trials.rows.count != experiment->summed_up;
    return !has_news || early > 0 || regroup(experiment, error);
}

bool experiment_stop(Experiment *experiment, Error *error)
{
    Scan *const scan = experiment->scan;
    experiment->theory.is_done = true;
    experiment->scan = NULL;
    if (!scan)
        return true;
    const bool has_ended_well = scan_end(scan, error);
    return regroup(experiment, has_ended_well ? error : &(Error){0}) && has_ended_well;
}

void experiment_free(Experiment *experiment)
{
    if (experiment->scan)
        scan_end(experiment->scan, &(Error){0});
    theory_free(&experiment->theory);
    chart_free(&experiment->chart);
    groups_free(&experiment->groups);
    trials_free(&experiment->trials);
    *experiment = (Experiment){0};
}

bool experiment_show(Experiment *experiment, Summary summary, Error *error)
{
    experiment->summary = summary;
    return rebuild_chart(experiment, error);
}

const Chart *experiment_chart(const Experiment *experiment)
{
    return experiment->kind == EXPERIMENT_THEORY ? &experiment->theory.chart : &experiment->chart;
}

bool experiment_walk(Experiment *experiment, Direction direction, Error *error)
{
    const Groups *const groups = &experiment->groups;
    const Group *const group = experiment_group(experiment);
    if (!group)
        return true;
    const uint32_t last = (uint32_t)(group->end - group->first) - 1;
    const uint32_t count = names_count(&groups->series);
    const Group *const beside =
        direction == WALK_LEFT ? group - (group > groups->groups.items)
                               : group + (group + 1 < groups->groups.items + groups->groups.count);
    uint32_t series = group->series;
    experiment->run = MIN(experiment->run, last);
    experiment->x = direction <= WALK_RIGHT && beside->series == series ? beside->x : group->x;
    if (direction == WALK_DOWN && experiment->run++ == last) {
        series = (series + 1) % count;
        experiment->run = 0;
    } else if (direction == WALK_UP && experiment->run-- == 0) {
        series = (series + count - 1) % count;
    } else if (direction == WALK_BACK) {
        series = (series + 1) % count;
    }
    experiment->series = phrase("%s", names_get(&groups->series, series).start);
    return series == group->series || rebuild_chart(experiment, error);
}
