#include "lab/timeline/history.h"

#include <stdlib.h>

#include "run/report.h"

enum { CAPACITY = 1 << 16, DRAWS_PER_ATTEMPT = 200 };

bool history_create(History *history)
{
    *history = (History){.samples = calloc(CAPACITY, sizeof(Sample)), .stride = 1};
    return history->samples != NULL;
}

void history_free(History *history)
{
    free(history->samples);
    *history = (History){0};
}

static Sample sample_now(const Run *run)
{
    const Reading reading = run_reading(run);
    return (Sample){
        .step = run_totals(run)->steps,
        .value = reading.value,
        .progress = (float)run_progress(run),
        .fixed = (float)share(fixed_count(run_assignment(run)), run_problem(run)->variable_count),
        .frozen = (float)run_frozen_share(run),
        .overlap = (float)run_overlap(run),
        .attempt = (uint16_t)run_stage(run)->attempt,
        .measure = reading.measure,
        .provisional = reading.provisional,
        .is_unconverged = reading.provisional && run_totals(run)->fixes > 0,
    };
}

/* A reading can cost as much as a sweep, so only steps that have something new to show get one. */
static bool is_worth_a_point(const Run *run)
{
    const bool is_last = run_has_verdict(run);
    switch (run_event(run)->kind) {
    case STEP_SWEEP:
        return run_event(run)->convergence != STILL_MOVING || is_last ||
               (run_stage(run)->round == 0 &&
                (run_stage(run)->steps < 100 || run_stage(run)->steps % 10 == 0));
    case STEP_DRAW:
        return is_last || run_stage(run)->steps < 100 ||
               run_stage(run)->steps % MAX(1, run_stage(run)->limit / DRAWS_PER_ATTEMPT) == 0;
    case STEP_PULL:
    case STEP_COUNT:
    case STEP_FLIPS: return true;
    case STEP_VERDICT: return run_is_solved(run);
    case STEP_MOVE:
        return run_measure(run) == MEASURE_LIVE ||
               (is_last && (run_is_solved(run) || run_measure(run) == MEASURE_ENTROPY));
    default: return false;
    }
}

static void thin_out(History *history)
{
    history->count /= 2;
    history->stride *= 2;
    for (size_t k = 0; k < history->count; k++)
        history->samples[k] = history->samples[2 * k];
}

void history_observe(History *history, const Run *run)
{
    if (run_totals(run)->steps <= history->frontier)
        return;
    history->frontier = run_totals(run)->steps;
    if (run_event(run)->kind == STEP_MOVE)
        history->after_release = run_event(run)->move == MOVE_RELEASE;
    if (!is_worth_a_point(run) ||
        (history->offers++ % history->stride != 0 && !run_has_verdict(run)))
        return;
    if (history->count == CAPACITY)
        thin_out(history);
    Sample sample = sample_now(run);
    sample.after_release = history->after_release;
    history->samples[history->count++] = sample;
}

void history_cut(History *history, const Run *run)
{
    history->count = history_visible(history, run);
    history->frontier = run_totals(run)->steps;
    history->after_release = run_plan(run)->kind == MOVE_RELEASE && !run_plan(run)->is_pending;
}

uint32_t history_visible(const History *history, const Run *run)
{
    uint32_t count = history->count;
    while (count > 0 && history->samples[count - 1].step > run_totals(run)->steps)
        count--;
    return count;
}
