/* Perturbed BP and perturbed SP. Ravanbakhsh and Greiner, JMLR 16 (2015).
 *
 *     for γ from 0 to 1, in T sweeps
 *         for each variable
 *             draw a value from its marginal
 *             send (1 − γ) · the usual message  +  γ · "I have the value I drew"
 *
 * At γ = 0 this is BP or SP, and at γ = 1 it is Gibbs sampling. Nothing is ever fixed: the messages
 * close in on one solution gradually, and the last draws are the answer. */
#include "run/narration.h"
#include "run/run.h"

static void perturbed_begin(Run *run)
{
    const Settings *const settings = &run->method.settings;
    run->stage.limit = (uint32_t)run_scaled_by_attempt(run, settings->t, settings->grow);
}

static void perturbed_step(Run *run)
{
    const uint32_t last = run->stage.limit - 1;
    const double gamma = last > 0 ? (double)run->stage.steps / last : 1;

    const double change =
        messages_sweep_perturbed(run->messages, gamma, &run->rng, run->candidate.values);
    run->event = (Event){.kind = STEP_DRAW, .change = change};
    run->candidate.is_set = true;
    run->stage.progress = gamma;
    run->totals.sweeps++;

    if (run->stage.steps++ == last && !run_offer_values(run))
        run_fail(run, REASON_BAD_SAMPLE);
}

static Narration perturbed_narrate(const Run *run, const Choice *choice)
{
    (void)choice;
    if (run->event.kind != STEP_DRAW)
        return NOTHING_TO_TELL;
    return (Narration){phrase("Sweep %u of %u, γ = %.3f: the drawn values violate %s.",
                              run->stage.steps, run->stage.limit, run->stage.progress,
                              violated_text(run).text),
                       phrase("A message is now %s the drawn value, and the rest %s.",
                              percent_text(run->stage.progress).text, run_rule_name(run))};
}

#define PERTURBED_OPTIONS "t=1000,retries=3,grow=4,kernel=auto"

const Algorithm algorithm_pbp = {
    .name = "pbp",
    .title = "PBP",
    .hue = HUE_TEAL,
    .summary = "perturbed BP: slide from belief propagation to Gibbs sampling",
    .defaults = PERTURBED_OPTIONS ",complement=subtracted",
    .advice = "try psp, a larger t, or many short attempts: pbp:t=10,grow=2,retries=10",
    .schedule = "γ",
    .messages = {.rule = RULE_BELIEF},
    .measure = MEASURE_VIOLATED,
    .progress_axis = PROGRESS_GAMMA,
    .begin = perturbed_begin,
    .step = perturbed_step,
    .narrate = perturbed_narrate,
};

const Algorithm algorithm_psp = {
    .name = "psp",
    .title = "PSP",
    .hue = HUE_PINK,
    .summary = "perturbed SP: slide from survey propagation to Gibbs sampling",
    .defaults = PERTURBED_OPTIONS ",m=0",
    .advice = "try a larger t, or another seed",
    .schedule = "γ",
    .messages = {.rule = RULE_SURVEY},
    .measure = MEASURE_VIOLATED,
    .progress_axis = PROGRESS_GAMMA,
    .alternative = "pbp",
    .begin = perturbed_begin,
    .step = perturbed_step,
    .narrate = perturbed_narrate,
};
