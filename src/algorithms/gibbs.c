/* Gibbs sampling: each variable in turn draws a value that fits the values of all the others.
 *
 * From a random start there is often no such value, so the draw is among those that violate the
 * fewest constraints. No step ever makes things worse, and so the sampler soon gets stuck in a
 * local minimum. */
#include <string.h>

#include "run/narration.h"
#include "run/run.h"

struct AlgorithmState {
    uint32_t *objections; /* by value */
    Value *before;
};

static bool gibbs_prepare(Run *run)
{
    run->own = POOL_SCRATCH(&run->pool, AlgorithmState, 1);
    if (run->own)
        *run->own =
            (AlgorithmState){POOL_SCRATCH(&run->pool, uint32_t, run->problem->largest_domain),
                             POOL_SCRATCH(&run->pool, Value, run->problem->variable_count)};
    return run->own != NULL;
}

static void gibbs_begin(Run *run)
{
    const Settings *const settings = &run->method.settings;
    run->stage.limit = (uint32_t)run_scaled_by_attempt(run, settings->t, settings->grow);
    run->belief_source = BELIEF_AVERAGE;
    for (Variable v = 0; v < run->problem->variable_count; v++)
        run->candidate.values[v] = (Value)rng_below(&run->rng, domain_size(run->problem, v));
    run->candidate.is_set = true;
}

static Value draw(Run *run, Variable v)
{
    const uint32_t size = domain_size(run->problem, v);
    uint32_t *const objections = run->own->objections;
    memset(objections, 0, size * sizeof *objections);
    FOR_INCIDENCES (at, run->problem, v)
        kind_of(run->problem, at->constraint)
            ->object(run->problem, *at, run->candidate.values, objections);

    Value best = NO_VALUE;
    uint32_t ties = 0;
    for (Value x = 0; x < size; x++) {
        if (!allowed_values(&run->partial, v)[x] ||
            (best != NO_VALUE && objections[x] > objections[best]))
            continue;
        ties = best != NO_VALUE && objections[x] == objections[best] ? ties + 1 : 1;
        if (rng_below(&run->rng, ties) == 0) /* leaves each of the tied values equally likely */
            best = x;
    }
    return best;
}

static void gibbs_step(Run *run)
{
    const uint32_t n = run->problem->variable_count;
    memcpy(run->own->before, run->candidate.values, n * sizeof *run->candidate.values);
    for (Variable v = 0; v < n; v++) {
        machine_poll_at(run->machine, v);
        run->candidate.values[v] = draw(run, v);
    }

    run->event = (Event){.kind = STEP_DRAW};
    run->totals.sweeps++;
    run->stage.steps++;
    run_average_values(run, run->own->before);
    if (!run_offer_values(run) && run->stage.steps == run->stage.limit)
        run_fail(run, REASON_BAD_SAMPLE);
}

static Narration gibbs_narrate(const Run *run, const Choice *choice)
{
    (void)choice;
    if (run->event.kind != STEP_DRAW)
        return NOTHING_TO_TELL;
    return (Narration){phrase("Sweep %u redrew every variable; %s violated.", run->stage.steps,
                              violated_text(run).text),
                       phrase("Each takes a value that breaks the fewest, given all the others.")};
}

const Algorithm algorithm_gibbs = {
    .name = "gibbs",
    .title = "Gibbs",
    .hue = HUE_BROWN,
    .summary = "Gibbs sampling: redraw each variable given all the others",
    .defaults = "t=1000,retries=0,grow=4",
    .advice = "try pbp, which starts from BP and ends as Gibbs sampling",
    .measure = MEASURE_VIOLATED,
    .prepare = gibbs_prepare,
    .begin = gibbs_begin,
    .step = gibbs_step,
    .narrate = gibbs_narrate,
};
