#include "run/hand.h"

#include "run/move.h"
#include "run/run.h"

bool run_allows_move(const Run *run, Variable v, Value x, Error *error)
{
    const Partial *const partial = &run->partial;
    const Phrase name = variable_title(run->problem, v);
    if (run->outcome.verdict == VERDICT_SAT || run->outcome.verdict == VERDICT_UNSAT)
        return FAIL(error, "this run has its answer; go back to an earlier step first");
    if (partial->origin[v] == ORIGIN_IMPLIED)
        return FAIL(error,
                    "%s was not chosen but implied to be %s; release a choice that forces it",
                    name.text, value_title(run->problem, v, partial->value[v]).text);
    if (x == NO_VALUE)
        return !is_free(partial, v) || is_restricted(partial, v) ||
               FAIL(error, "%s is free already", name.text);
    if (x == partial->value[v])
        return FAIL(error, "%s is %s already", name.text, value_title(run->problem, v, x).text);
    if (is_free(partial, v) && partial->conflict != NO_CONSTRAINT)
        return FAIL(error, "there is a contradiction; release a variable, or go back");
    return !is_free(partial, v) || allowed_values(partial, v)[x] ||
           FAIL(error, "propagation has ruled out %s for %s", value_title(run->problem, v, x).text,
                name.text);
}

void run_move_by_hand(Run *run, Variable v, Value x, Keeps keeps)
{
    run->totals.steps++;
    if (!run_allows_move(run, v, x, &(Error){0}))
        return;
    /* A move resets the step count, from which perturbed BP and SP compute γ. Keep it for them. */
    const bool is_sampling = run->method.algorithm->progress_axis == PROGRESS_GAMMA &&
                             run->stage.steps < run->stage.limit;
    const uint32_t stage_steps = is_sampling ? run->stage.steps : 0;
    run->by_hand[v] = (Value)(x + 1);
    run->outcome.verdict = VERDICT_OPEN;
    run->outcome.reason = REASON_NONE;
    run->outcome.contradicted = NO_VARIABLE;
    plan_one(&run->plan, MOVE_BY_HAND, (Choice){.variable = v, .value = x, .bias = 1});
    run->plan.keeps = keeps;
    plan_carry_out(run);
    run->stage.steps = stage_steps;
    run->last_moved = v;
    if (run->candidate.is_set && run->outcome.verdict != VERDICT_SAT)
        for (uint32_t k = 0; k < run->partial.changed_count; k++) {
            const Variable u = run->partial.changed[k];
            if (!is_free(&run->partial, u))
                run->candidate.values[u] = run->partial.value[u];
        }
    if (run->method.algorithm->resume)
        run->method.algorithm->resume(run);
}

static void inherit_choice(Run *successor, const Run *run, Variable v, bool keeps_restrictions)
{
    if (successor->plan.last_fix && run->plan.last_fix)
        successor->plan.last_fix[v] = run->plan.last_fix[v];
    if (!is_free(&successor->partial, v))
        return;
    if (run->partial.origin[v] == ORIGIN_CHOSEN) {
        partial_fix(&successor->partial, v, run->partial.value[v]);
        if (run->by_hand[v] == run->partial.value[v] + 1)
            successor->by_hand[v] = run->by_hand[v];
        successor->plan.bias_when_fixed[v] = run->plan.bias_when_fixed[v];
    } else if (keeps_restrictions && is_restricted(&run->partial, v)) {
        partial_restrict(&successor->partial, v, run->partial.restriction[v]);
    }
}

void run_take_over(Run *successor, const Run *run, bool keeps_restrictions)
{
    for (Variable v = 0; v < run->problem->variable_count; v++)
        inherit_choice(successor, run, v, keeps_restrictions);
    successor->totals = run->totals;
    successor->totals.steps++;
    successor->stage.round = run->stage.round;
    if (successor->measure == run->measure) {
        successor->fixed_point.first_log_count = run->fixed_point.first_log_count;
        successor->fixed_point.latest_log_count = run->fixed_point.latest_log_count;
    }
    plan_begin(&successor->plan, MOVE_TAKE_OVER, 0);
    plan_carry_out(successor);
    if (successor->method.algorithm->resume)
        successor->method.algorithm->resume(successor);
}

bool run_can_preview(const Run *run)
{
    const Algorithm *const algorithm = run->method.algorithm;

    return run->outcome.verdict == VERDICT_OPEN && !run->plan.is_pending && run->messages &&
           run->messages->kernel->preview && !algorithm->schedule &&
           !(algorithm->moves_next && algorithm->moves_next(run)) &&
           (run->messages->message_log || algorithm->messages.rule == RULE_WARNING);
}

bool run_preview(Run *run, uint32_t count)
{
    Event event = {.kind = STEP_MESSAGE, .moved = count};
    const bool has_passed = run->messages->kernel->preview(run->messages, count, &event.passage);
    run->event = event;
    run->fixed_point.is_reached = false;
    return has_passed;
}
