#include "algorithms/run.h"

#include <math.h>

#include "problem/check.h"

static bool allocate(Run *run)
{
    const Problem *const problem = run->problem;
    const Algorithm *const algorithm = run->method.algorithm;
    Pool *const pool = &run->pool;
    run->beliefs = (Beliefs){POOL_STATE(pool, double, slot_count(problem) + SLOT_PADDING),
                             POOL_STATE(pool, double, slot_count(problem) + SLOT_PADDING)};
    run->values = POOL_STATE(pool, Value, problem->variable_count);
    run->by_hand = POOL_STATE(pool, Value, problem->variable_count);
    if (!rng_create(&run->rng, pool, run->seed, STREAM_RUN) ||
        !partial_create(&run->partial, problem, pool) || !plan_create(run) ||
        (!algorithm->infers_only &&
         !whitening_create(&run->whitening, problem, run->machine, pool)))
        return false;
    run->partial.reasons = reasons_create(problem, run->machine, pool);
    if (run->method.settings.messages.rule != RULE_NONE)
        run->messages = messages_create(&run->partial, run->method.settings.messages, run->beliefs,
                                        run->machine, pool);
    return !pool->failed && (!algorithm->prepare || algorithm->prepare(run)) && !pool->failed;
}

Run *run_create(const Problem *problem, const Method *method, uint32_t seed, const Machine *machine,
                Error *error)
{
    if (!method_can_serve(method, problem, error))
        return NULL;
    Pool pool = {0};
    Run *const run = POOL_STATE(&pool, Run, 1);
    if (run) {
        *run = (Run){
            .problem = problem, .method = *method, .seed = seed, .machine = machine, .pool = pool};
        run->first_log_count = NAN;
        run->last_moved = NO_VARIABLE;
        run->violated = NOT_COUNTED;
    }
    const bool is_allocated = run && allocate(run) && !machine_cancels(machine);
    if (is_allocated)
        run_begin_attempt(run);
    if (is_allocated && !machine_cancels(machine))
        return run;
    run_free(run);
    explain_failure(machine, error);
    return NULL;
}

void run_free(Run *run)
{
    if (run)
        pool_free(&run->pool);
}

static void believe_nothing(Run *run)
{
    const Problem *const problem = run->problem;
    for (Variable v = 0; !run->messages && v < problem->variable_count; v++)
        for (size_t k = slot(problem, v); k < slot(problem, v + 1); k++)
            run->beliefs.marginal[k] = 1.0 / domain_size(problem, v);
}

Measure run_first_measure(const Run *run)
{
    const Measure measure = run->method.algorithm->measure;
    if (!is_log_count(measure) || run->problem->family != FAMILY_SAT)
        return measure;
    const double rho = run->method.settings.messages.rho;
    return rho == 0 ? MEASURE_ENTROPY : rho == 1 ? MEASURE_SIGMA : MEASURE_MIXED;
}

void run_begin_attempt(Run *run)
{
    const Algorithm *const algorithm = run->method.algorithm;
    if (run->attempt > 0)
        partial_reset(&run->partial);
    for (Variable v = 0; run->attempt > 0 && v < run->problem->variable_count; v++)
        if (run->by_hand[v] > 0)
            partial_fix(&run->partial, v, (Value)(run->by_hand[v] - 1));
    run->culprit = NO_VARIABLE;
    run->measure = run_first_measure(run);
    if (run->measure == MEASURE_SIGMA && run->method.settings.messages.parisi != 0)
        run->measure = MEASURE_FROZEN; /* Σ is defined for m = 0 only */
    run->progress = 0;
    run->round = run->stage_steps = run->residual_free = 0;
    run->has_values = run->handed_over = run->at_rest = false;
    run->previous_log_count = run->latest_log_count = run->residual_sigma = NAN;
    run->stage_limit = run->method.settings.limit;
    believe_nothing(run);

    if (algorithm->begin)
        algorithm->begin(run);
    if (run->messages)
        messages_randomise(run->messages, &run->rng);
    if (run->partial.pending_count > 0 && !algorithm->skips_propagation)
        plan_begin(&run->plan, MOVE_PROPAGATE, 0);
}

static void whiten(Run *run)
{
    const uint32_t before = non_joker_count(&run->whitening);
    whitening_round(&run->whitening, run->values);
    run->event = (Event){.kind = STEP_WHITEN, .moved = before - non_joker_count(&run->whitening)};
}

static void count_violated_ahead(Run *run)
{
    enum { FEW = 200000 };
    const Problem *const problem = run->problem;
    if (!run->machine->pulse || problem->constraint_count < FEW)
        return;
    uint32_t count = 0;
    for (Constraint c = 0; c < problem->constraint_count; c++) {
        machine_pulse_at(run->machine, c);
        count += !check_constraint(problem, c, run->values);
    }
    run->violated = count;
}

void run_step(Run *run)
{
    if (run_is_over(run))
        return;
    run->steps++;

    if (run->verdict == VERDICT_SAT)
        whiten(run);
    else if (run->plan.is_pending)
        plan_carry_out(run);
    else
        run->method.algorithm->step(run);

    if (run->event.kind == STEP_DRAW)
        count_violated_ahead(run);
    if (has_change(&run->event))
        run->recent_changes[run->change_count++ % RECENT_CHANGES] = (float)run->event.change;
}

void run_stop(Run *run, Reason reason)
{
    run->verdict =
        reason == REASON_REFUTED || reason == REASON_EXHAUSTED ? VERDICT_UNSAT : VERDICT_UNKNOWN;
    run->reason = reason;
    run->plan.is_pending = false;
}

void run_fail(Run *run, Reason reason)
{
    run->reason = reason;
    if (run->attempt < run->method.settings.retries)
        plan_begin(&run->plan, MOVE_RETRY, 0);
    else
        run_stop(run, reason);
}

bool run_offer_values(Run *run)
{
    if (!check_solution(run->problem, run->values))
        return false;
    run->has_values = true;
    run->verdict = VERDICT_SAT;
    run->reason = REASON_SOLVED;
    return true;
}

void run_offer_partial(Run *run)
{
    first_allowed_values(&run->partial, run->values);
    if (!run_offer_values(run))
        run_fail(run, REASON_CONTRADICTION);
}

double run_scaled_by_attempt(const Run *run, double first, double factor)
{
    for (uint32_t k = 0; k < run->attempt; k++)
        first = MIN(first * factor, 1e9);
    return first;
}

void run_average_values(Run *run, const Value *before)
{
    enum { MEMORY = 50 }; /* steps */
    const Problem *const problem = run->problem;
    const double weight = 1.0 / MIN(run->stage_steps + 1, MEMORY);
    uint32_t changed = 0;
    for (Variable v = 0; v < problem->variable_count; v++) {
        double *const marginal = run->beliefs.marginal + slot(problem, v);
        const double now = is_free(&run->partial, v) ? weight : 1;
        for (Value x = 0; x < domain_size(problem, v); x++)
            marginal[x] = marginal[x] < 1e-30 ? 0 : marginal[x] * (1 - now);
        marginal[run->values[v]] += now;
        changed += run->values[v] != before[v];
    }
    run->belief_source = BELIEF_AVERAGE;
    run->event.change = share(changed, problem->variable_count);
}
