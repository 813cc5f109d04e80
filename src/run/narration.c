#include "run/narration.h"

#include <math.h>

Phrase variables_text(uint32_t count)
{
    return phrase("%u variable%s", count, plural(count));
}

Phrase violated_text(const Run *run)
{
    const uint32_t count = (uint32_t)run_reading(run).value;
    return phrase("%u %s%s", count, constraint_noun(run_problem(run)), plural(count));
}

Phrase short_name(const Run *run, Variable v)
{
    return fitted_title(run_problem(run), v, 16);
}

Phrase value_name(const Run *run, const Choice *choice)
{
    return value_title(run_problem(run), choice->variable, choice->value);
}

Phrase percent_text(double fraction)
{
    if (isnan(fraction))
        return phrase("–");
    if (fraction > 5e-5 && fraction < 0.01)
        return phrase("<1%%");
    return phrase("%.0f%%", fraction < 1 - 5e-5 ? smaller(100 * larger(fraction, 0), 99) : 100);
}

Phrase bias_text(double bias)
{
    if (isnan(bias))
        return phrase("–");
    return bias >= 0.99995 ? phrase("1") : phrase("%.*f", bias < 0.999 ? 3 : 4, larger(bias, 0));
}

const char *local_search_title(const Problem *problem)
{
    return has_only(problem, KIND_CLAUSE) ? "WalkSAT" : "FMS";
}

Narration narrate_move(const Run *run, Phrase main, Phrase detail)
{
    if (run_event(run)->implied > 0)
        phrase_add(&main, "; %u implied", run_event(run)->implied);
    phrase_add(&main, ".");
    return (Narration){main, detail};
}

Narration narrate_retry(const Run *run, Phrase detail)
{
    return (Narration){phrase("Attempt %u starts afresh%s.", run_stage(run)->attempt + 1,
                              run_has_messages(run) ? ", from random messages" : ""),
                       detail};
}
