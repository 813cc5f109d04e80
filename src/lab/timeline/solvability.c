#include "lab/timeline/solvability.h"

#include "run/run.h"

enum { MOST_VARIABLES = 100, MOST_EDGES = 5000 };

#define BUDGET 1e7 /* a few hundredths of a second */

static void look(Solvability *solvability, const Run *run)
{
    const uint32_t free = free_count(&run->partial);
    const bool is_worth_trying = run->problem->variable_count <= MOST_VARIABLES &&
                                 run->problem->edge_count <= MOST_EDGES &&
                                 free + 2 < solvability->too_many_free;
    solvability->outlook =
        is_worth_trying ? search_outlook(run->problem, run->partial.allowed, &(double){BUDGET})
                        : OUTLOOK_UNKNOWN;
    if (is_worth_trying && solvability->outlook == OUTLOOK_UNKNOWN)
        solvability->too_many_free = free;
}

Solvability solvability_at_start(const Run *run)
{
    Solvability solvability = {.lost_at = NEVER, .too_many_free = UINT32_MAX};
    look(&solvability, run);
    solvability.is_unsatisfiable = solvability.outlook == OUTLOOK_DOOMED;
    return solvability;
}

void solvability_follow(Solvability *solvability, const Run *run)
{
    const MoveKind move = run->event.move;
    const Outlook before = solvability->outlook;
    /* Fixing brings no solution back, and releasing loses none. */
    const bool cannot_change = move_only_narrows(move) ? before == OUTLOOK_DOOMED
                               : move == MOVE_RELEASE  ? before == OUTLOOK_SOLVABLE
                                                       : move == MOVE_HAND_OVER;
    if (run->event.kind != STEP_MOVE || cannot_change)
        return;
    look(solvability, run);
    if (solvability->outlook != OUTLOOK_DOOMED)
        solvability->lost_at = NEVER;
    else if (before == OUTLOOK_SOLVABLE)
        solvability->lost_at = run->totals.steps;
}
