/* Generalised unit clause: satisfy a random literal of a random shortest clause, and never go back.
 * It is weak, but simple enough for its threshold to be proved. */
#include <string.h>

#include "run/move.h"
#include "run/narration.h"
#include "run/run.h"

/* The clauses sorted by their free literals, with satisfied ones counted as having none. */
struct AlgorithmState {
    Constraint *sorted;
    uint32_t *place, *length; /* by clause */
    uint32_t *first;          /* by length: where those clauses start */
    uint32_t *occurrences;    /* by slot: the live clauses that this value satisfies */
};

static bool guc_prepare(Run *run)
{
    const Problem *const problem = run->problem;
    Pool *const pool = &run->pool;
    run->own = POOL_SCRATCH(pool, AlgorithmState, 1);
    if (run->own)
        *run->own = (AlgorithmState){
            .sorted = POOL_STATE(pool, Constraint, problem->constraint_count),
            .place = POOL_STATE(pool, uint32_t, problem->constraint_count),
            .length = POOL_STATE(pool, uint32_t, problem->constraint_count),
            .first = POOL_STATE(pool, uint32_t, (size_t)problem->largest_arity + 2),
            .occurrences = POOL_STATE(pool, uint32_t, slot_count(problem)),
        };
    return run->own != NULL;
}

/* GUC has no beliefs. In their place it publishes the share of the variable's live clauses that
 * each value satisfies. */
static void publish_polarity(Run *run, Variable v)
{
    const size_t first = slot(run->problem, v);
    const uint32_t *const count = run->own->occurrences + first;
    const double lean = count[0] + count[1] > 0 ? share(count[1], count[0] + count[1]) : 0.5;
    run->beliefs.marginal[first + 1] = is_free(&run->partial, v) ? lean : run->partial.value[v];
    run->beliefs.marginal[first] = 1 - run->beliefs.marginal[first + 1];
}

static void put_at(AlgorithmState *own, Constraint c, uint32_t place)
{
    own->sorted[place] = c;
    own->place[c] = place;
}

static void guc_begin(Run *run)
{
    const Problem *const problem = run->problem;
    AlgorithmState *const own = run->own;
    for (Constraint c = 0; c < problem->constraint_count; c++) {
        own->length[c] = arity(problem, c);
        own->first[own->length[c]]++;
    }
    for (uint32_t length = 0; length <= problem->largest_arity; length++)
        own->first[length + 1] += own->first[length];
    for (Constraint c = 0; c < problem->constraint_count; c++)
        put_at(own, c, --own->first[own->length[c]]);

    for (Edge e = 0; e < problem->edge_count; e++)
        own->occurrences[slot(problem, variable_at(problem, e)) + satisfying(problem, e)]++;
    for (Variable v = 0; v < problem->variable_count; v++)
        publish_polarity(run, v);
    run->belief_source = BELIEF_POLARITY;
}

/* Lowers the clause's length by one: swaps it to the front of the clauses of its length, and moves
 * the boundary past it. */
static void shorten(AlgorithmState *own, Constraint c)
{
    const uint32_t front = own->first[own->length[c]];
    put_at(own, own->sorted[front], own->place[c]);
    put_at(own, c, front);
    own->first[own->length[c]]++;
    own->length[c]--;
}

static void update_clause(Run *run, Constraint c)
{
    const Problem *const problem = run->problem;
    AlgorithmState *const own = run->own;
    const bool live = is_live(&run->partial, c);
    if (!live && own->length[c] > 0)
        FOR_EDGES (e, problem, c) {
            own->occurrences[slot(problem, variable_at(problem, e)) + satisfying(problem, e)]--;
            publish_polarity(run, variable_at(problem, e));
        }
    while (own->length[c] > (live ? run->partial.open[c] : 0))
        shorten(own, c);
}

static void follow_last_move(Run *run)
{
    for (uint32_t k = 0; k < run->partial.changed_count; k++)
        FOR_INCIDENCES (at, run->problem, run->partial.changed[k])
            update_clause(run, at->constraint);
}

static void guc_resume(Run *run)
{
    const Problem *const problem = run->problem;
    memset(run->own->first, 0, (problem->largest_arity + 2) * sizeof *run->own->first);
    memset(run->own->occurrences, 0, slot_count(problem) * sizeof *run->own->occurrences);
    guc_begin(run);
    for (Constraint c = 0; c < problem->constraint_count; c++)
        update_clause(run, c);
}

static Choice random_literal_of_shortest_clause(Run *run)
{
    const Problem *const problem = run->problem;
    const uint32_t *const first = run->own->first;
    uint32_t length = 1;
    while (first[length] == first[length + 1])
        length++;
    const Constraint c =
        run->own->sorted[first[length] + rng_below(&run->rng, first[length + 1] - first[length])];

    Edge e = problem->first_edge[c];
    for (uint32_t skip = rng_below(&run->rng, length);
         !is_free(&run->partial, variable_at(problem, e)) || skip-- > 0;)
        e++;
    return (Choice){
        .variable = variable_at(problem, e), .value = satisfying(problem, e), .bias = 1.0 / length};
}

static void guc_step(Run *run)
{
    follow_last_move(run); /* which may have been the run's own opening propagation */
    if (run->partial.live_count > 0)
        plan_one(&run->plan, MOVE_FIX_SHORTEST, random_literal_of_shortest_clause(run));
    else
        plan_begin(&run->plan, MOVE_PROPAGATE, 0);
    plan_carry_out(run);
    follow_last_move(run);
    if (run->outcome.verdict == VERDICT_OPEN && run->partial.live_count == 0)
        run_offer_partial(run);
}

static Narration guc_narrate(const Run *run, const Choice *choice)
{
    if (!has_made(run, MOVE_FIX_SHORTEST))
        return NOTHING_TO_TELL;
    return narrate_move(run,
                        phrase("Set %s %s, to satisfy a shortest clause (length %.0f)",
                               short_name(run, choice->variable).text, value_name(run, choice).text,
                               1 / choice->bias),
                        phrase("The choice is never taken back."));
}

const Algorithm algorithm_guc = {
    .name = "guc",
    .title = "GUC",
    .hue = HUE_BROWN,
    .summary = "generalised unit clause: satisfy a shortest clause, never go back",
    .advice = "try another seed; walksat and bsp reach much further",
    .measure = MEASURE_LIVE,
    .progress_axis = PROGRESS_FIXED,
    .needs_clauses = true,
    .alternative = "bpd or pbp",
    .prepare = guc_prepare,
    .begin = guc_begin,
    .resume = guc_resume,
    .step = guc_step,
    .narrate = guc_narrate,
};
