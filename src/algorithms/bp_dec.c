/* BP-guided decimation, most biased first.
 *
 *     repeat
 *         run BP
 *         fix the share f of the free variables whose marginals are most lopsided, and propagate
 */
#include "run/greedy.h"

static void bp_dec_step(Run *run)
{
    if (greedy_is_ready(run))
        plan_likeliest_values(run);
}

const Algorithm algorithm_bp_dec = {
    .name = "bp-dec",
    .title = "BP-dec",
    .hue = HUE_VIOLET,
    .summary = "BP-guided decimation: the most biased 1% a round",
    .defaults = GREEDY_OPTIONS ",implied=extra",
    .advice = "try pbp, or a smaller f",
    .messages = {.rule = RULE_BELIEF, .defers_beliefs = true},
    .measure = MEASURE_ENTROPY,
    .progress_axis = PROGRESS_FIXED,
    .moves_next = must_break_symmetry,
    .begin = greedy_begin,
    .step = bp_dec_step,
    .narrate = greedy_narrate,
};
