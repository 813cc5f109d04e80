#include "algorithms/plan.h"

#include "algorithms/run.h"

uint32_t batch_size(double f, uint32_t count)
{
    const uint32_t size = (uint32_t)(f * count + 1e-9); /* 0.29 × 100 is 29, not 28.99… */
    return MAX(1, size);
}

bool plan_create(Run *run)
{
    const uint32_t n = run->problem->variable_count;
    run->plan.choices = POOL_STATE(&run->pool, Choice, batch_size(run->method.settings.f, n));
    run->plan.bias_when_fixed = POOL_STATE(&run->pool, float, n);

    return !run->pool.failed;
}

void plan_begin(Plan *plan, MoveKind kind, uint32_t wanted)
{
    plan->kind = kind;
    plan->is_pending = true;
    plan->count = 0;
    plan->wanted = wanted;
}

/* Ties go to the lower index. */
static bool is_better(const Plan *plan, const Choice *a, const Choice *b)
{
    if (a->bias == b->bias)
        return a->variable < b->variable;
    return (a->bias < b->bias) == (plan->kind == MOVE_RELEASE);
}

/* While offers come in, the choices are a heap with the worst on top. */
static void sink_from_top(Plan *plan, uint32_t size, Choice choice)
{
    Choice *const heap = plan->choices;
    uint32_t hole = 0;
    for (uint32_t child = 1; child < size; child = 2 * hole + 1) {
        child += child + 1 < size && is_better(plan, &heap[child], &heap[child + 1]);
        if (!is_better(plan, &choice, &heap[child]))
            break;
        heap[hole] = heap[child];
        hole = child;
    }
    heap[hole] = choice;
}

void plan_offer(Plan *plan, Choice choice)
{
    Choice *const heap = plan->choices;
    if (plan->count == plan->wanted) {
        if (is_better(plan, &choice, &heap[0]))
            sink_from_top(plan, plan->count, choice);
        return;
    }
    uint32_t hole = plan->count++;
    for (; hole > 0 && is_better(plan, &heap[(hole - 1) / 2], &choice); hole = (hole - 1) / 2)
        heap[hole] = heap[(hole - 1) / 2];
    heap[hole] = choice;
}

void plan_end(Plan *plan)
{
    for (uint32_t size = plan->count; size > 1; size--) {
        const Choice last = plan->choices[size - 1];
        plan->choices[size - 1] = plan->choices[0];
        sink_from_top(plan, size - 1, last);
    }
}

void plan_one(Plan *plan, MoveKind kind, Choice choice)
{
    plan_begin(plan, kind, 1);
    plan_offer(plan, choice);
}

void plan_hand_over(Plan *plan, void (*hand_over)(Run *run))
{
    plan_begin(plan, MOVE_HAND_OVER, 0);
    plan->hand_over = hand_over;
}

/* An earlier choice of the same move may have implied this variable, or ruled out its value. */
static bool is_still_open(const Partial *partial, MoveKind kind, const Choice *choice)
{
    if (!is_free(partial, choice->variable))
        return false;
    const bool *const allowed = allowed_values(partial, choice->variable);
    if (kind != MOVE_RESTRICT)
        return allowed[choice->value];
    for (Value x = 0; x < domain_size(partial->problem, choice->variable); x++)
        if (allowed[x] && (choice->set >> x & 1))
            return true;
    return false;
}

static void fix_choices(Run *run)
{
    Partial *const partial = &run->partial;
    const Plan *const plan = &run->plan;
    for (const Choice *choice = plan->choices; choice < plan->choices + plan->count; choice++) {
        if (!is_still_open(partial, plan->kind, choice))
            continue;
        if (plan->kind == MOVE_RESTRICT)
            partial_restrict(partial, choice->variable, choice->set);
        else
            partial_fix(partial, choice->variable, choice->value);
        plan->bias_when_fixed[choice->variable] = (float)choice->bias;
        run->event.moved++;
        if (!partial_propagate(partial))
            break;
    }
    run->fixes += run->event.moved;
}

static void release_choices(Run *run)
{
    for (Choice *choice = run->plan.choices; choice < run->plan.choices + run->plan.count;
         choice++) {
        choice->bias_when_fixed = run->plan.bias_when_fixed[choice->variable];
        partial_release(&run->partial, choice->variable);
    }
    run->event.moved = run->plan.count;
    run->releases += run->plan.count;
}

static void move_by_hand(Run *run)
{
    const Choice choice = run->plan.choices[0];
    if (!is_free(&run->partial, choice.variable))
        partial_withdraw(&run->partial, choice.variable);
    if (choice.value != NO_VALUE)
        partial_fix(&run->partial, choice.variable, choice.value);
    run->plan.bias_when_fixed[choice.variable] = 1;
    *(choice.value == NO_VALUE ? &run->releases : &run->fixes) += run->event.moved = 1;
}

static void change_assignment(Run *run)
{
    Partial *const partial = &run->partial;
    const MoveKind kind = run->plan.kind;
    if (kind != MOVE_PROPAGATE && kind != MOVE_TAKE_OVER) {
        run->moves++;
        partial_begin_move(partial);
    }
    if (kind == MOVE_RELEASE)
        release_choices(run);
    else if (kind == MOVE_BY_HAND)
        move_by_hand(run);
    else
        fix_choices(run);
    const bool consistent = run->method.algorithm->skips_propagation || partial_propagate(partial);

    for (uint32_t k = 0; k < partial->changed_count; k++)
        if (partial->origin[partial->changed[k]] == ORIGIN_IMPLIED) {
            run->plan.bias_when_fixed[partial->changed[k]] = 1;
            run->event.implied++;
        }
    if (partial->changed_count > 0) {
        run->at_rest = false;
        run->last_moved = partial->changed[0];
    }
    if (run->messages)
        messages_follow(run->messages);

    if (!consistent && !partial->has_guessed)
        run_stop(run, REASON_REFUTED);
    else if (!consistent)
        run_fail(run, REASON_CONTRADICTION);
    else if (free_count(partial) == 0 && !run->method.algorithm->infers_only)
        run_offer_partial(run);
}

void plan_carry_out(Run *run)
{
    run->plan.is_pending = false;
    run->event = (Event){.kind = STEP_MOVE, .move = run->plan.kind};
    run->stage_steps = 0;
    if (run->plan.kind == MOVE_RETRY) {
        run->attempt++;
        run_begin_attempt(run);
    } else if (run->plan.kind == MOVE_HAND_OVER) {
        run->handed_over = true;
        run->at_rest = false;
        partial_begin_move(&run->partial);
        run->plan.hand_over(run);
    } else {
        change_assignment(run);
    }
}
