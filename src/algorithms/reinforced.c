/* Reinforcement: deciding without fixing. Each variable hears one more message, which pulls it the
 * way that it already leans, a little harder with each sweep.
 *
 *     sweep until the messages stand still
 *     repeat
 *         strengthen the pulls, aim them anew, and sweep
 *         give each variable its likeliest value, and stop if that is a solution
 *     once the values get no better, let local search finish the best of them
 *
 * rsp: Chavas, Furtlehner, Mézard and Zecchina, J. Stat. Mech. P11016 (2005), with a rising
 * strength. rbp: Braunstein and Zecchina, Physical Review Letters 96, 030201 (2006). */
#include <string.h>

#include "algorithms/local_search.h"
#include "inference/messages/pull.h"
#include "run/narration.h"
#include "run/violations.h"

#define LEAST_STRENGTH 0.05    /* below this strength the likeliest values are mostly noise */
#define RISE_WITHOUT_GAIN 0.05 /* hand over after this much rise without better values */
#define MOST_STRENGTH 0.99

struct AlgorithmState {
    Messages *messages; /* kept here, since local search sets run->messages to NULL */
    bool is_pulling;
    /* RSP re-aims the pulls in every second sweep, so that the surveys can settle in between. */
    bool is_aimed;
    Violations violations;
    Value *best;
    uint32_t fewest;      /* constraints that `best` violates */
    double best_strength; /* the pull's strength when `best` was found */
    Value *fresh;         /* scratch */
};

static bool reinforced_prepare(Run *run)
{
    const uint32_t n = run->problem->variable_count;
    run->own = POOL_STATE(&run->pool, AlgorithmState, 1);
    if (!run->own)
        return false;
    *run->own = (AlgorithmState){.best = POOL_STATE(&run->pool, Value, n),
                                 .fresh = POOL_SCRATCH(&run->pool, Value, n)};
    violations_create(&run->own->violations, run->problem, &run->pool);
    run->own->messages = run->messages;
    return walk_prepare(run);
}

static void reinforced_begin(Run *run)
{
    run->own->is_pulling = run->own->is_aimed = false;
    run->own->fewest = UINT32_MAX;
}

static void reinforced_end(Run *run)
{
    run->messages = run->own->messages;
    walk_end(run);
}

/* Forgets the best values so far, since they may disagree with a move by hand. */
static void reinforced_resume(Run *run)
{
    run->own->fewest = UINT32_MAX;
}

static void sweep_before_pulling(Run *run)
{
    const double change = messages_sweep(run->messages);
    pull_decide(run->messages, run->candidate.values);
    run->candidate.is_set = true;
    run->event = (Event){.kind = STEP_SWEEP, .change = change};
    run->fixed_point.was_found = change <= run->method.settings.messages.eps;
    if (++run->stage.steps < run->stage.limit && !run->fixed_point.was_found)
        return;
    run->event.convergence = run->fixed_point.was_found ? CONVERGED : OUT_OF_SWEEPS;
    run->own->is_pulling = true;
    run->stage.round++;
}

static void search_from_best(Run *run)
{
    memcpy(run->candidate.values, run->own->best, run->problem->variable_count * sizeof(Value));
    violations_abandon(&run->own->violations);
    pool_release_memory(run->own->fresh);
    walk_take_values(run);
}

/* Returns how many values have changed. */
static uint32_t read_values(Run *run)
{
    AlgorithmState *const own = run->own;
    Candidate *const candidate = &run->candidate;
    const bool is_first = own->fewest == UINT32_MAX;
    pull_decide(run->messages, is_first ? candidate->values : own->fresh);
    if (is_first)
        violations_count(&own->violations, candidate->values);
    const uint32_t changed =
        is_first ? 0 : violations_move(&own->violations, candidate->values, own->fresh);
    candidate->violated = own->violations.count;
    if (candidate->violated < own->fewest) {
        own->fewest = candidate->violated;
        own->best_strength = run->stage.progress;
        memcpy(own->best, candidate->values, run->problem->variable_count * sizeof(Value));
    }
    return changed;
}

static void pull_harder(Run *run)
{
    const Settings *const settings = &run->method.settings;
    const double rate = run_scaled_by_attempt(run, settings->rate, settings->shrink);
    double *const strength = &run->stage.progress;
    *strength = smaller(*strength + rate, 1);
    run->stage.steps++;
    run->own->is_aimed = !run->own->is_aimed;
    if (run->own->is_aimed || settings->messages.rule == RULE_BELIEF)
        pull_aim(run->messages, *strength, &run->rng);
    const double change = messages_sweep(run->messages);
    const uint32_t changed = read_values(run);
    run->event = (Event){.kind = STEP_PULL, .change = change, .moved = changed};

    if (run->candidate.violated == 0)
        run_offer_values(run);
    else if (*strength >= MOST_STRENGTH ||
             *strength > larger(run->own->best_strength, LEAST_STRENGTH) + RISE_WITHOUT_GAIN)
        plan_hand_over(&run->plan, search_from_best);
}

static void reinforced_step(Run *run)
{
    if (run->stage.handed_over) {
        local_search_step(run);
        return;
    }
    run->totals.sweeps++;
    (run->own->is_pulling ? pull_harder : sweep_before_pulling)(run);
}

static Narration reinforced_narrate(const Run *run, const Choice *choice)
{
    (void)choice;
    const char *const finisher = local_search_title(run->problem);
    if (has_made(run, MOVE_RETRY))
        return narrate_retry(run, phrase("This time the pull grows more slowly."));
    if (has_made(run, MOVE_HAND_OVER))
        return (Narration){phrase("%s takes over, from the best values so far.", finisher),
                           phrase("A few flips are often enough.")};
    if (run->event.kind == STEP_SWEEP && run->event.convergence != STILL_MOVING)
        return (Narration){
            phrase("%s %u sweep%s. Next: the pull.",
                   run->event.convergence == CONVERGED ? "Converged in" : "No fixed point in",
                   run->stage.steps, plural(run->stage.steps)),
            phrase("Each variable will hear one more message, which grows with each sweep.")};
    if (run->event.kind != STEP_PULL)
        return NOTHING_TO_TELL;
    return (Narration){phrase("The pull is now %.3f; the likeliest values violate %s.",
                              run->stage.progress, violated_text(run).text),
                       run->plan.is_pending
                           ? phrase("They get no better, so %s takes the best of them.", finisher)
                       : run->event.moved > 0
                           ? phrase("Nothing is fixed: %u changed their minds.", run->event.moved)
                           : phrase("Each variable is pulled the way that it leans.")};
}

#define SHARED_OPTIONS "retries=6,shrink=0.5,eps=0.05,kernel=auto,p=auto,eta=auto,walk=100"

const Algorithm algorithm_rsp = {
    .name = "rsp",
    .title = "RSP",
    .hue = HUE_GREEN,
    .summary = "reinforced SP: pull each variable the way it leans, ever harder",
    .defaults = "rate=0.001,limit=100," SHARED_OPTIONS,
    .advice = "try more retries, or bsp",
    .advice_if_small = "surveys suit large problems; on one this small, try dpll or rbp",
    .alternative = "rbp",
    .schedule = "pull",
    .messages = {.rule = RULE_SURVEY, .is_reinforced = true, .defers_beliefs = true},
    .measure = MEASURE_VIOLATED,
    .prepare = reinforced_prepare,
    .begin = reinforced_begin,
    .resume = reinforced_resume,
    .end = reinforced_end,
    .step = reinforced_step,
    .narrate = reinforced_narrate,
};

const Algorithm algorithm_rbp = {
    .name = "rbp",
    .title = "RBP",
    .hue = HUE_OCHRE,
    .summary = "reinforced BP: multiply in a rising power of the last marginal",
    .defaults = "rate=0.001,limit=20," SHARED_OPTIONS,
    .advice = "try more retries, or rsp",
    .schedule = "pull",
    .messages = {.rule = RULE_BELIEF, .is_reinforced = true, .defers_beliefs = true},
    .measure = MEASURE_VIOLATED,
    .prepare = reinforced_prepare,
    .begin = reinforced_begin,
    .resume = reinforced_resume,
    .end = reinforced_end,
    .step = reinforced_step,
    .narrate = reinforced_narrate,
};
