/* BP-guided decimation in random order. Montanari, Ricci-Tersenghi and Semerjian (2007).
 *
 *     for each variable, in random order
 *         run BP, converged or not
 *         draw the variable's value from its marginal, and propagate
 *
 * With marginals=exact this samples solutions uniformly. θ is the share of variables picked so
 * far, and φ ≥ θ the share that is fixed or implied: near the threshold, φ jumps. */
#include <math.h>

#include "inference/propagation/search.h"
#include "run/fixed_point.h"
#include "run/narration.h"

struct AlgorithmState {
    Variable *order; /* the picked ones first */
    uint32_t picked;
};

static bool bpd_prepare(Run *run)
{
    run->own = POOL_STATE(&run->pool, AlgorithmState, 1);
    Variable *const order = POOL_STATE(&run->pool, Variable, run->problem->variable_count);
    if (!run->own || !order)
        return false;
    for (Variable v = 0; v < run->problem->variable_count; v++)
        order[v] = v;
    run->own->order = order;
    return true;
}

static Variable pick(Run *run)
{
    AlgorithmState *const own = run->own;
    const uint32_t n = run->problem->variable_count;
    const uint32_t k = own->picked + rng_below(&run->rng, n - own->picked);
    const Variable v = own->order[k];
    own->order[k] = own->order[own->picked];
    own->order[own->picked++] = v;
    run->stage.progress = share(own->picked, n);
    return v;
}

/* A variable that was released has to be picked again, and one chosen by hand counts as picked. */
static void bpd_resume(Run *run)
{
    AlgorithmState *const own = run->own;
    const uint32_t before = own->picked;
    own->picked = 0;
    for (uint32_t k = 0; k < run->problem->variable_count; k++) {
        const Variable v = own->order[k];
        if (is_free(&run->partial, v) || (k >= before && run->partial.origin[v] != ORIGIN_CHOSEN))
            continue;
        own->order[k] = own->order[own->picked];
        own->order[own->picked++] = v;
    }
    run->stage.progress = share(own->picked, run->problem->variable_count);
}

static bool count_exactly(Run *run)
{
    const double count = search_marginals(&run->partial, run->beliefs.marginal, run->machine);
    run->event = (Event){.kind = STEP_COUNT};
    run->belief_source = BELIEF_EXACT;
    run->fixed_point.is_reached = count > 0;
    run->fixed_point.previous_log_count = run->fixed_point.latest_log_count;
    run->fixed_point.latest_log_count = count > 0 ? log(count) : NAN;
    if (run->stage.round++ == 0)
        run->fixed_point.first_log_count = run->fixed_point.latest_log_count;
    if (!(count > 0))
        run_stop(run, isnan(count)               ? REASON_OVER_BUDGET
                      : run->partial.has_guessed ? REASON_DEAD_END
                                                 : REASON_EXHAUSTED);
    return count > 0;
}

static void bpd_step(Run *run)
{
    if (!(run->messages ? sweep_once(run) != STILL_MOVING : count_exactly(run)))
        return;
    if (free_count(&run->partial) == 0) {
        run_offer_partial(run);
        return;
    }
    /* An implied variable counts towards θ, but there is nothing to draw. */
    Variable v = pick(run);
    while (!is_free(&run->partial, v))
        v = pick(run);

    double spare[4];
    const double *const marginal = run->messages
                                       ? messages_beliefs(run->messages, v, spare).marginal
                                       : run->beliefs.marginal + slot(run->problem, v);
    const Value x = (Value)rng_choose(&run->rng, marginal, domain_size(run->problem, v));
    plan_one(&run->plan, MOVE_FIX_DRAWN, (Choice){.variable = v, .value = x, .bias = marginal[x]});
}

static Narration bpd_narrate(const Run *run, const Choice *choice)
{
    const double log_count = run->fixed_point.latest_log_count;
    if (run->event.kind == STEP_COUNT)
        return (Narration){phrase("Counted %.0f solution%s, for the true marginals. Next: %s.",
                                  exp(log_count), log_count > 0.1 ? "s" : "",
                                  short_name(run, choice->variable).text),
                           phrase("Drawing from them makes every solution equally likely.")};
    if (!has_made(run, MOVE_FIX_DRAWN))
        return NOTHING_TO_TELL;
    return narrate_move(
        run,
        phrase("Picked %s at random and drew %s, whose marginal was %.2f",
               short_name(run, choice->variable).text, value_name(run, choice).text, choice->bias),
        phrase("θ is %.3f picked, and φ %.3f fixed or implied.", run->stage.progress,
               share(fixed_count(&run->partial), run->problem->variable_count)));
}

const Algorithm algorithm_bpd = {
    .name = "bpd",
    .title = "BPD",
    .hue = HUE_TEAL,
    .summary = "BP-guided decimation: random order, values drawn from the marginals",
    .defaults = "eps=0.001,limit=200,damping=0,update=sequential,kernel=auto,marginals=bp",
    .advice = "try another seed, or bp-dec or pbp, which reach further",
    .messages = {.rule = RULE_BELIEF, .defers_beliefs = true},
    .measure = MEASURE_ENTROPY,
    .progress_axis = PROGRESS_PICKED,
    .prepare = bpd_prepare,
    .resume = bpd_resume,
    .step = bpd_step,
    .narrate = bpd_narrate,
};
