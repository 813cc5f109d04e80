/* Complete search. Davis, Logemann and Loveland, Communications of the ACM 5, 394 (1962).
 *
 *     repeat
 *         choose a variable and a value, and propagate
 *         at a contradiction, go back to the latest choice that has a value left, and try that
 *
 * DPLL takes back its latest choice, and only once that is proved wrong. BSP takes back its
 * weakest, whenever that was made, and proves nothing. So DPLL can show that there is no solution,
 * at a cost that grows exponentially. */
#include <string.h>

#include "inference/propagation/search.h"
#include "run/greedy.h"
#include "run/move.h"
#include "run/narration.h"

#define UNDECIDED 0.01 /* a marginal this close to even says nothing */

struct AlgorithmState {
    Variable *path; /* the choices that stand, from the first */
    uint32_t depth;
    bool has_assumptions; /* choices that the search did not make, and will not take back */
    bool *is_untried;     /* by slot, for the variables on the path */
    double *scores;
};

static bool dpll_prepare(Run *run)
{
    const Problem *const problem = run->problem;
    Pool *const pool = &run->pool;
    run->tree.nodes = POOL_STATE(pool, SearchNode, KEPT_NODES);
    run->own = POOL_STATE(pool, AlgorithmState, 1);
    if (run->own)
        *run->own = (AlgorithmState){
            .path = POOL_STATE(pool, Variable, problem->variable_count),
            .is_untried = POOL_STATE(pool, bool, slot_count(problem)),
            .scores = POOL_SCRATCH(pool, double, 2 * (size_t)problem->variable_count)};
    return run->own != NULL;
}

static void dpll_begin(Run *run)
{
    run->own->depth = 0;
    run->own->has_assumptions = run->partial.has_guessed;
}

static void forget_tree(Run *run)
{
    run->tree.count = run->tree.dead_ends = 0;
}

static void add_node(Run *run, Variable v, Value x)
{
    run->own->is_untried[slot(run->problem, v) + x] = false;
    run->tree.nodes[run->tree.count++ % KEPT_NODES] = (SearchNode){v, run->own->depth, x, false};
}

/* After a move by hand, a value that the search had refuted may be possible again. So the branches
 * on the path stay, but all their other values count as untried. The moved variable leaves the
 * path. */
static void reopen_path(Run *run, Variable moved)
{
    AlgorithmState *const own = run->own;
    const Partial *const partial = &run->partial;
    const uint32_t depth = own->depth;
    own->depth = 0;
    forget_tree(run);
    for (uint32_t k = 0; k < depth; k++) {
        const Variable v = own->path[k];
        if (v == moved || partial->origin[v] != ORIGIN_CHOSEN)
            continue;
        for (Value x = 0; x < domain_size(run->problem, v); x++)
            own->is_untried[slot(run->problem, v) + x] =
                !is_restricted(partial, v) || (partial->restriction[v] >> x & 1);
        own->path[own->depth++] = v;
        add_node(run, v, partial->value[v]);
    }
    own->has_assumptions = partial->chosen_count > own->depth;
    for (Variable v = 0; v < run->problem->variable_count; v++)
        own->has_assumptions |= is_restricted(partial, v);
}

static void dpll_resume(Run *run)
{
    if (run->plan.kind == MOVE_BY_HAND && run->plan.keeps == KEEPS_SEARCH)
        reopen_path(run, run->plan.choices[0].variable);
    else
        dpll_begin(run);
}

static Value first_of(const bool *values, Value size)
{
    Value x = 0;
    while (x < size && !values[x])
        x++;
    return x < size ? x : NO_VALUE;
}

/* The variable in most short constraints. A Boolean takes the value that satisfies more of them. */
static Choice by_occurrences(const Run *run)
{
    const Variable v = most_constrained(&run->partial, run->own->scores);
    const double *const scores = run->own->scores + literal_of(v, false);
    return (Choice){
        .variable = v,
        .value = has_only(run->problem, KIND_CLAUSE)
                     ? scores[true] > scores[false]
                     : first_of(allowed_values(&run->partial, v), domain_size(run->problem, v))};
}

/* The value whose marginal is furthest above uniform. If none is clearly above, by_occurrences
 * decides. */
static Choice by_marginals(const Run *run)
{
    Choice best = by_occurrences(run);
    double highest = UNDECIDED;
    for (Variable v = 0; v < run->problem->variable_count; v++) {
        if (!is_free(&run->partial, v))
            continue;
        const Choice likeliest = likeliest_value(run, v);
        const double lead = likeliest.bias - 1.0 / run->partial.remaining[v];
        if (lead > highest && allowed_values(&run->partial, v)[likeliest.value]) {
            highest = lead;
            best = likeliest;
        }
    }
    return best;
}

static void plan_node(Run *run, MoveKind kind, Choice choice)
{
    add_node(run, choice.variable, choice.value);
    plan_one(&run->plan, kind, choice);
}

static void branch(Run *run, Choice choice)
{
    AlgorithmState *const own = run->own;
    memcpy(own->is_untried + slot(run->problem, choice.variable),
           allowed_values(&run->partial, choice.variable),
           domain_size(run->problem, choice.variable));
    own->path[own->depth++] = choice.variable;
    plan_node(run, MOVE_BRANCH, choice);
}

static void backtrack(Run *run)
{
    AlgorithmState *const own = run->own;
    const uint32_t deepest = own->depth;
    if (deepest > 0) {
        run->tree.nodes[(run->tree.count - 1) % KEPT_NODES].is_dead_end = true;
        run->tree.dead_ends++;
    }
    for (; own->depth > 0; own->depth--) {
        const Variable v = own->path[own->depth - 1];
        const Value x =
            first_of(own->is_untried + slot(run->problem, v), domain_size(run->problem, v));
        if (x == NO_VALUE)
            continue;
        plan_node(run, MOVE_BACKTRACK, (Choice){.variable = v, .value = x});
        run->plan.undone = own->path + own->depth - 1;
        run->plan.undone_count = deepest - own->depth + 1;
        plan_carry_out(run);
        return;
    }
    own->depth = deepest; /* its last branches still stand, for a move by hand to reopen */
    run->event = (Event){.kind = STEP_VERDICT};
    run_stop(run, own->has_assumptions ? REASON_DEAD_END : REASON_EXHAUSTED);
}

static void dpll_step(Run *run)
{
    const bool is_solved = run->partial.conflict == NO_CONSTRAINT && run->partial.live_count == 0;
    if (is_solved || run->tree.count >= run->method.settings.nodes) {
        run->event = (Event){.kind = STEP_VERDICT};
        if (is_solved)
            run_offer_partial(run);
        else
            run_fail(run, REASON_OUT_OF_NODES);
    } else if (run->partial.conflict != NO_CONSTRAINT) {
        backtrack(run);
    } else if (!run->messages) {
        branch(run, by_occurrences(run));
        plan_carry_out(run);
    } else if (sweep_once(run) != STILL_MOVING) {
        branch(run, by_marginals(run));
    }
}

static Narration dpll_narrate(const Run *run, const Choice *choice)
{
    const uint32_t undone = run->plan.undone_count;
    if (!has_made(run, MOVE_BRANCH) && !has_made(run, MOVE_BACKTRACK))
        return NOTHING_TO_TELL;
    const Phrase tried =
        phrase("%s = %s", short_name(run, choice->variable).text, value_name(run, choice).text);
    const Phrase dead_end = run_is_contradicted(run)
                                ? phrase(": a dead end, at c%u", run->partial.conflict + 1)
                                : (Phrase){0};
    if (has_made(run, MOVE_BACKTRACK))
        return (Narration){phrase("Took back %u choice%s, and tried %s%s.", undone, plural(undone),
                                  tried.text, dead_end.text),
                           phrase("It returns to the latest choice that has a value left.")};
    const Phrase reason = choice->bias > 0 ? phrase("%s gives that a chance of %.2f.",
                                                    run_rule_name(run), choice->bias)
                          : has_only(run->problem, KIND_CLAUSE)
                              ? phrase("It picks the variable that occurs most in short clauses.")
                              : phrase("It picks the variable with few values left and many %ss.",
                                       constraint_noun(run->problem));
    return dead_end.length > 0
               ? (Narration){phrase("Chose %s%s.", tried.text, dead_end.text), reason}
               : narrate_move(run, phrase("Chose %s", tried.text), reason);
}

const Algorithm algorithm_dpll = {
    .name = "dpll",
    .title = "DPLL",
    .hue = HUE_GREEN,
    .summary = "complete search: choose, propagate, and back up at a dead end",
    .defaults = "guide=occurrences,nodes=1000000,eps=0.001,limit=30",
    .advice = "search suits a few hundred variables; allow more nodes, or try bsp or pbp",
    .messages = {.defers_beliefs = true},
    .measure = MEASURE_LIVE,
    .is_complete = true,
    .prepare = dpll_prepare,
    .begin = dpll_begin,
    .resume = dpll_resume,
    .end = forget_tree,
    .step = dpll_step,
    .narrate = dpll_narrate,
};
