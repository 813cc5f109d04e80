#include "lab/fate.h"

enum { MOST_VARIABLES = 100, MOST_EDGES = 5000 };

#define BUDGET 1e7 /* a few hundredths of a second */

static void look(Fate *fate, const Run *run)
{
    const uint32_t free = free_count(&run->partial);
    const bool is_worth_trying = run->problem->variable_count <= MOST_VARIABLES &&
                                 run->problem->edge_count <= MOST_EDGES &&
                                 free + 2 < fate->too_many_free;
    fate->outlook = is_worth_trying ? search_outlook(&run->partial, BUDGET) : OUTLOOK_UNKNOWN;
    if (is_worth_trying && fate->outlook == OUTLOOK_UNKNOWN)
        fate->too_many_free = free;
}

Fate fate_at_start(const Run *run)
{
    Fate fate = {OUTLOOK_UNKNOWN, NEVER, UINT32_MAX};
    look(&fate, run);
    return fate;
}

void fate_follow(Fate *fate, const Run *run)
{
    const MoveKind move = run->event.move;
    const Outlook before = fate->outlook;
    /* Fixing brings no solution back, and releasing loses none. */
    const bool cannot_change = move_only_narrows(move) ? before == OUTLOOK_DOOMED
                               : move == MOVE_RELEASE  ? before == OUTLOOK_SOLVABLE
                                                       : move == MOVE_HAND_OVER;
    if (run->event.kind != STEP_MOVE || cannot_change)
        return;
    look(fate, run);
    if (fate->outlook != OUTLOOK_DOOMED)
        fate->lost_at = NEVER;
    else if (before == OUTLOOK_SOLVABLE)
        fate->lost_at = run->steps;
}
