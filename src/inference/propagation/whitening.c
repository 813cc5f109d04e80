#include "inference/propagation/whitening.h"

bool whitening_create(Whitening *whitening, const Problem *problem, const Machine *machine,
                      Pool *pool)
{
    const bool is_on_clauses = has_only(problem, KIND_CLAUSE);
    /* A round that changes anything makes a joker on clauses, and lifts a veto on the rest. */
    const size_t rounds = is_on_clauses ? problem->variable_count : edge_slot_count(problem);
    *whitening = (Whitening){
        .max_round = (uint32_t)rounds + 2,
        /* Scratch, since replaying a round writes the same number again. */
        .non_jokers = POOL_SCRATCH(pool, uint32_t, rounds + 3),
        .pins = POOL_STATE(pool, Edge, is_on_clauses ? problem->constraint_count : 0),
        .jokers = POOL_STATE(pool, Variable, problem->variable_count),
        .finished = problem->variable_count == 0,
    };
    if (!warnings_create(&whitening->warnings, problem, machine, pool))
        return false;
    whitening->non_jokers[0] = problem->variable_count;
    return true;
}

/* On clauses, a veto can only hold a clause's single true literal in place (the clause "pins" that
 * variable), and is lifted when the clause gets its first joker. So pin_by_clauses and
 * unpin_by_clauses do what warnings_round would, but look at each edge just twice. */
static void pin_by_clauses(Whitening *whitening, const Value *solution)
{
    Warnings *const warnings = &whitening->warnings;
    const Problem *const problem = warnings->problem;
    for (Constraint c = 0; c < problem->constraint_count; c++) {
        uint32_t truths = 0;
        Edge pin = 0;
        machine_poll_at(warnings->machine, c);
        FOR_EDGES (e, problem, c) {
            const bool is_true = solution[variable_at(problem, e)] == satisfying(problem, e);
            truths += is_true;
            pin += is_true * e;
        }
        whitening->pins[c] = truths == 1 ? pin : NO_EDGE;
        if (truths == 1) {
            warnings->vetoed[2 * (size_t)pin + falsifying(problem, pin)] = true;
            warnings->vetoes[problem->literal_at[pin] ^ 1]++;
        }
    }
    whitening->newest = (Span){0, 0};
    for (Variable v = 0; v < problem->variable_count; v++) {
        warnings->remaining[v] = warnings->vetoes[literal_of(v, !solution[v])] > 0 ? 1 : 2;
        if (warnings->remaining[v] == 2)
            whitening->jokers[whitening->newest.end++] = v;
    }
}

static void unpin_by_clauses(Whitening *whitening, const Value *solution)
{
    Warnings *const warnings = &whitening->warnings;
    const Problem *const problem = warnings->problem;
    uint32_t end = whitening->newest.end;
    for (uint32_t k = whitening->newest.first; k < whitening->newest.end; k++) {
        const Variable joker = whitening->jokers[k];
        const Span span = occurrences(problem, literal_of(joker, !solution[joker]));
        machine_poll_at(warnings->machine, k);
        for (uint32_t i = span.first; i < span.end; i++) {
            const Edge pin = whitening->pins[problem->incidences[i].constraint];
            if (pin == NO_EDGE)
                continue;
            whitening->pins[problem->incidences[i].constraint] = NO_EDGE;
            warnings->vetoed[2 * (size_t)pin + falsifying(problem, pin)] = false;
            if (--warnings->vetoes[problem->literal_at[pin] ^ 1] == 0) {
                warnings->remaining[variable_at(problem, pin)] = 2;
                whitening->jokers[end++] = variable_at(problem, pin);
            }
        }
    }
    whitening->newest = (Span){whitening->newest.end, end};
}

/* On other constraints, `jokers` holds every variable, and the new jokers are moved to the front of
 * those that were none. */
static void list_new_jokers(Whitening *whitening)
{
    const uint32_t count = whitening->warnings.problem->variable_count;
    Variable *const jokers = whitening->jokers;
    for (Variable v = 0; whitening->round == 0 && v < count; v++)
        jokers[v] = v;
    whitening->newest.first = whitening->newest.end = count - non_joker_count(whitening);
    for (uint32_t k = whitening->newest.first; k < count; k++) {
        const Variable v = jokers[k];
        if (whitening->warnings.remaining[v] > 1) {
            jokers[k] = jokers[whitening->newest.end];
            jokers[whitening->newest.end++] = v;
        }
    }
}

void whitening_round(Whitening *whitening, const Value *solution)
{
    Warnings *const warnings = &whitening->warnings;
    const uint32_t before = non_joker_count(whitening);
    const bool is_first = whitening->round == 0;
    const bool is_on_clauses = has_only(warnings->problem, KIND_CLAUSE);
    const bool changed =
        !is_on_clauses && warnings_round(warnings, UPDATE_PARALLEL, is_first ? solution : NULL);
    if (is_on_clauses) {
        (is_first ? pin_by_clauses : unpin_by_clauses)(whitening, solution);
        warnings->forced_count = warnings->problem->variable_count - whitening->newest.end;
    } else {
        list_new_jokers(whitening);
    }

    const uint32_t after = warnings->forced_count;
    whitening->non_jokers[++whitening->round] = after;
    if (after < before)
        whitening->last_drop = whitening->round;
    const bool may_go_on = is_on_clauses ? after < before : changed || is_first;
    whitening->finished = !may_go_on || after == 0 || whitening->round == whitening->max_round;
}
