#include "run/greedy.h"

#include "run/move.h"
#include "run/narration.h"

void greedy_begin(Run *run)
{
    const Settings *const settings = &run->method.settings;
    run->stage.limit = (uint32_t)run_scaled_by_attempt(run, settings->limit, settings->grow);
}

/* Colours are interchangeable, so all marginals are equal until one vertex has chosen. */
static void break_symmetry(Run *run)
{
    Variable hub = 0;
    while (degree(run->problem, hub) < run->problem->largest_degree)
        hub++;
    plan_one(&run->plan, MOVE_FIX_SYMMETRY, (Choice){.variable = hub, .value = 0, .bias = 1});
    plan_carry_out(run);
}

bool must_break_symmetry(const Run *run)
{
    return run->problem->family->is_symmetric && fixed_count(&run->partial) == 0 &&
           free_count(&run->partial) > 0;
}

bool greedy_is_ready(Run *run)
{
    if (must_break_symmetry(run)) {
        break_symmetry(run);
        return false;
    }
    return sweep_once(run) != STILL_MOVING;
}

uint32_t greedy_batch(const Run *run)
{
    const Settings *const settings = &run->method.settings;
    return batch_size(run_scaled_by_attempt(run, settings->f, settings->shrink),
                      free_count(&run->partial));
}

Choice likeliest_value(const Run *run, Variable v)
{
    double spare[4];
    const double *const marginal = messages_beliefs(run->messages, v, spare).marginal;
    const Value x = largest_at(marginal, domain_size(run->problem, v));
    return (Choice){.variable = v, .value = x, .bias = marginal[x]};
}

void plan_likeliest_values(Run *run)
{
    plan_best(run, MOVE_FIX_BIASED, greedy_batch(run), likeliest_value);
}

Narration greedy_narrate(const Run *run, const Choice *choice)
{
    if (has_made(run, MOVE_RETRY))
        return narrate_retry(
            run, phrase("It allows %u sweeps for the first fixed point.", run->stage.limit));
    if (!has_made(run, MOVE_FIX_SYMMETRY))
        return NOTHING_TO_TELL;
    return narrate_move(run,
                        phrase("Gave %s the value %s, to break the symmetry",
                               short_name(run, choice->variable).text,
                               value_name(run, choice).text),
                        phrase("Until one vertex chooses, all colours look alike."));
}
