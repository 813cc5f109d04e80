#include "lab/timeline/solvability.h"

#include "run/report.h"

enum { MOST_VARIABLES = 100, MOST_EDGES = 5000 };

#define BUDGET 1e7 /* a few hundredths of a second */

static void search_for_solution(Solvability *solvability, const Run *run)
{
    const uint32_t free = free_count(run_assignment(run));
    const bool is_worth_trying = run_problem(run)->variable_count <= MOST_VARIABLES &&
                                 run_problem(run)->edge_count <= MOST_EDGES &&
                                 free + 2 < solvability->too_many_free;
    solvability->outlook =
        is_worth_trying
            ? search_outlook(run_problem(run), run_assignment(run)->allowed, &(double){BUDGET})
            : OUTLOOK_UNKNOWN;
    if (is_worth_trying && solvability->outlook == OUTLOOK_UNKNOWN)
        solvability->too_many_free = free;
}

Solvability solvability_at_start(const Run *run)
{
    Solvability solvability = {.lost_at = NEVER, .too_many_free = UINT32_MAX};
    search_for_solution(&solvability, run);
    solvability.is_unsatisfiable = solvability.outlook == OUTLOOK_NO_SOLUTION;
    return solvability;
}

void solvability_follow(Solvability *solvability, const Run *run)
{
    const MoveKind move = run_event(run)->move;
    const Outlook before = solvability->outlook;
    /* Fixing brings no solution back, and releasing loses none. */
    const bool cannot_change = move_only_narrows(move) ? before == OUTLOOK_NO_SOLUTION
                               : move == MOVE_RELEASE  ? before == OUTLOOK_SOLVABLE
                                                       : move == MOVE_HAND_OVER;
    if (run_event(run)->kind != STEP_MOVE || cannot_change)
        return;
    search_for_solution(solvability, run);
    if (solvability->outlook != OUTLOOK_NO_SOLUTION)
        solvability->lost_at = NEVER;
    else if (before == OUTLOOK_SOLVABLE)
        solvability->lost_at = run_totals(run)->steps;
}
