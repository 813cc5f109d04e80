/* What a decimation has chosen, and how that looks now. */
#include <math.h>
#include <stdlib.h>

#include "lab/lesson/quantities.h"
#include "lab/timeline/level.h"
#include "lab/timeline/naming.h"
#include "run/bias.h"
#include "run/report.h"

enum { NOW, WHEN_FIXED };

static double moved_bias(const Query *query)
{
    const Plan *const plan = run_plan(query->run);
    if (plan->count == 0 || (query->quantity->which == WHEN_FIXED && plan->kind != MOVE_RELEASE))
        return NAN;
    return query->quantity->which == NOW ? plan->choices[0].bias : plan->choices[0].bias_when_fixed;
}

static double bias_now(const Query *query)
{
    Variable v = selected_variable(query->lab);
    return query->arguments[0].length == 0 ||
                   variable_read(run_problem(query->run), query->arguments[0], &v, query->error)
               ? run_bias(query->run, v)
               : NAN;
}

enum { LOWEST, COST };

static double of_fixed(const Query *query)
{
    const ChoiceCost sum = run_choice_cost(query->run, 1);
    return query->quantity->which == LOWEST ? sum.lowest : sum.cost;
}

static double in_both(const Query *query)
{
    const Track *const tracks = query->lab->timeline.tracks;
    double counts[AGREEMENTS] = {0};
    if (query->lab->timeline.setup.count < 2)
        return NAN;
    for (Variable v = 0; v < run_problem(query->run)->variable_count; v++)
        counts[agreement_of(run_assignment(tracks[0].run)->value[v],
                            run_assignment(tracks[1].run)->value[v])]++;
    return counts[query->quantity->which];
}

static double reversals(const Query *query)
{
    const MoveLog *const log = &query->lab->timeline.tracks[query->track].moves;
    const size_t size = run_problem(query->run)->variable_count * sizeof(Value);
    Value *const before = log->dropped == 0 ? malloc(size + 1) : NULL;
    if (!before)
        return NAN;
    for (Variable v = 0; v < run_problem(query->run)->variable_count; v++)
        before[v] = NO_VALUE;
    const MoveEntry *const end =
        log->entries.items + move_log_count(log, query->lab->timeline.now.tick);
    double count = 0;
    for (const MoveEntry *entry = log->entries.items; entry < end; entry++) {
        const Value old = before[entry->variable];
        count += entry->event == EVENT_FIX && old != NO_VALUE && old != entry->value;
        before[entry->variable] = entry->value;
    }
    free(before);
    return count;
}

const Quantity choice_quantities[] = {
    {"bias", "", "b of the first variable in the last move", moved_bias, NOW},
    {"oldbias", "", "for a release, its b when it was fixed", moved_bias, WHEN_FIXED},
    {"b", "[NAME]", "a variable's bias now, or the selected one's", bias_now, 0},
    {"lowest", "", "the least b now of a fixed variable", of_fixed, LOWEST},
    {"cost", "", "their sum of −ln b", of_fixed, COST},
    {"same", "", "variables that both runs have fixed to one value", in_both, SAME},
    {"opposite", "", "those that they have fixed to different ones", in_both, OPPOSITE},
    {"reversals", "", "fixes of a variable to another value than its last", reversals, 0},
    {0},
};
