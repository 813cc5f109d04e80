#include "view/widgets/biases.h"

#include <math.h>

double nines_of(double bias)
{
    return isnan(bias) ? bias : CLAMP(-log10(larger(1 - bias, 1e-9)), FEWEST_NINES, MOST_NINES);
}

const char *why_no_biases(const Run *run)
{
    if (method_judges_fixed(run_method(run), run_problem(run)) &&
        (run_is_solved(run) || run_stage(run)->handed_over))
        return "Its messages have done their work. Go back, with g or b, to see its choices.";
    return "Fixed variables are judged only by SID and BSP, and under BP or SP on clauses.";
}

Rune event_mark(MoveEvent event)
{
    return event == EVENT_FIX ? U'▼' : event == EVENT_IMPLY ? U'→' : U'▲';
}

Role event_role(MoveEvent event)
{
    return event == EVENT_RELEASE ? ROLE_RELEASE : ROLE_GOOD;
}
