/* SP-guided decimation on any constraint, in two flavours.
 *
 *     repeat
 *         run SP
 *         if every marginal is nearly uniform, go on as bp-dec
 *         sp-dec-s: fix the most biased variables to single values
 *         sp-dec-c: only restrict them, each to its likeliest set of values
 *
 * With three colours or more the second is gentler: it can say just "not red". */
#include <math.h>

#include "inference/choose_kernel.h"
#include "run/greedy.h"
#include "run/narration.h"

#define NEARLY_UNIFORM 0.01

struct AlgorithmState {
    Messages *surveys, *beliefs;
};

static bool sp_dec_prepare(Run *run)
{
    MessageSettings settings = run->method.settings.messages;
    settings.rule = RULE_BELIEF;
    settings.rho = settings.parisi = 0;
    run->own = POOL_SCRATCH(&run->pool, AlgorithmState, 1);
    if (run->own)
        *run->own =
            (AlgorithmState){run->messages, messages_create(&run->partial, settings, run->beliefs,
                                                            run->machine, &run->pool)};
    return run->own != NULL;
}

static void switch_back_to_surveys(Run *run)
{
    run->messages = run->own->surveys;
}

static void switch_to_beliefs(Run *run)
{
    run->messages = run->own->beliefs;
    run->measure = MEASURE_ENTROPY;
    run->fixed_point.latest_log_count = NAN;
    messages_randomise(run->messages, &run->rng);
}

static bool marginals_are_uniform(const Run *run)
{
    for (Variable v = 0; v < run->problem->variable_count; v++)
        if (is_free(&run->partial, v) &&
            likeliest_value(run, v).bias - 1.0 / run->partial.remaining[v] >= NEARLY_UNIFORM)
            return false;
    return true;
}

static Choice likeliest_set(const Run *run, Variable v)
{
    Choice choice = {.variable = v};
    choice.bias = messages_likeliest_set(run->messages, v, &choice.set);
    return choice;
}

static void plan_likeliest_sets(Run *run)
{
    plan_best(run, MOVE_RESTRICT, greedy_batch(run), likeliest_set);
}

static void sp_dec_step(Run *run, void (*plan_by_surveys)(Run *run))
{
    if (!greedy_is_ready(run))
        return;
    if (run->stage.handed_over) {
        plan_likeliest_values(run);
    } else if (marginals_are_uniform(run)) {
        plan_hand_over(&run->plan, switch_to_beliefs);
    } else {
        if (run->fixed_point.is_reached && !surveys_are_trivial(run))
            record_residual(run);
        plan_by_surveys(run);
    }
}

static void sp_dec_s_step(Run *run)
{
    sp_dec_step(run, plan_likeliest_values);
}

static void sp_dec_c_step(Run *run)
{
    sp_dec_step(run, plan_likeliest_sets);
}

static Narration sp_dec_c_narrate(const Run *run, const Choice *choice)
{
    if (!has_made(run, MOVE_RESTRICT))
        return greedy_narrate(run, choice);
    Phrase values = {0};
    for (Value x = 0; x < domain_size(run->problem, choice->variable); x++)
        if (choice->set >> x & 1)
            phrase_join(&values, " or ", value_title(run->problem, choice->variable, x).text);
    return narrate_move(run,
                        phrase("Restricted %s (%s to %s, chance %.2f)",
                               variables_text(run->event.moved).text,
                               short_name(run, choice->variable).text, values.text, choice->bias),
                        phrase("Each keeps the set of values that most clusters leave it."));
}

const Algorithm algorithm_sp_dec_s = {
    .name = "sp-dec-s",
    .title = "SP-dec(S)",
    .hue = HUE_ORANGE,
    .summary = "SP-guided decimation to single values, then bp-dec",
    .defaults = GREEDY_OPTIONS ",m=0",
    .advice = "try sp-dec-c or psp",
    .messages = {.rule = RULE_SURVEY, .defers_beliefs = true},
    .measure = MEASURE_SIGMA,
    .progress_axis = PROGRESS_FIXED,
    .moves_next = must_break_symmetry,
    .advice_if_small = SURVEYS_ON_SMALL_PROBLEMS,
    .alternative = "bp-dec",
    .prepare = sp_dec_prepare,
    .begin = greedy_begin,
    .end = switch_back_to_surveys,
    .step = sp_dec_s_step,
    .narrate = greedy_narrate,
};

const Algorithm algorithm_sp_dec_c = {
    .name = "sp-dec-c",
    .title = "SP-dec(C)",
    .hue = HUE_OCHRE,
    .summary = "SP-guided decimation to sets of values, then bp-dec",
    .defaults = GREEDY_OPTIONS ",m=0",
    .advice = "try psp, or a smaller f",
    .messages = {.rule = RULE_SURVEY, .defers_beliefs = true},
    .measure = MEASURE_SIGMA,
    .progress_axis = PROGRESS_FIXED,
    .moves_next = must_break_symmetry,
    .advice_if_small = SURVEYS_ON_SMALL_PROBLEMS,
    .alternative = "bp-dec",
    .prepare = sp_dec_prepare,
    .begin = greedy_begin,
    .end = switch_back_to_surveys,
    .step = sp_dec_c_step,
    .narrate = sp_dec_c_narrate,
};
