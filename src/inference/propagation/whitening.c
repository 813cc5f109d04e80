#include "inference/propagation/whitening.h"

bool whitening_create(Whitening *whitening, const Problem *problem, const Machine *machine,
                      Pool *pool)
{
    /* A round that changes anything makes a joker on clauses, and lifts a veto on the rest. */
    const size_t rounds =
        problem->family == FAMILY_SAT ? problem->variable_count : edge_slot_count(problem);
    *whitening = (Whitening){
        .max_round = (uint32_t)rounds + 2,
        /* Scratch, since replaying a round writes the same number again. */
        .non_jokers = POOL_SCRATCH(pool, uint32_t, rounds + 3),
        .finished = problem->variable_count == 0,
    };
    if (!warnings_create(&whitening->warnings, problem, machine, pool))
        return false;
    whitening->non_jokers[0] = problem->variable_count;
    return true;
}

void whitening_round(Whitening *whitening, const Value *solution)
{
    Warnings *const warnings = &whitening->warnings;
    const uint32_t before = non_joker_count(whitening);
    const bool is_first = whitening->round == 0;
    const bool changed = warnings_round(warnings, UPDATE_PARALLEL, is_first ? solution : NULL);

    const uint32_t after = warnings->forced_count;
    whitening->non_jokers[++whitening->round] = after;
    if (after < before)
        whitening->last_drop = whitening->round;
    const bool may_go_on =
        warnings->problem->family == FAMILY_SAT ? after < before : changed || is_first;
    whitening->finished = !may_go_on || after == 0 || whitening->round == whitening->max_round;
}
