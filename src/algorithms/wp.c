/* Warning propagation, and max-product on other constraints.
 *
 * A clause warns a variable when none of its other variables can satisfy it. Starting from no
 * warnings, every warning is a proof, so the fixed point is that of unit propagation, and a
 * variable warned both ways shows that there is no solution. */
#include "inference/kernels/kernels.h"
#include "run/fixed_point.h"
#include "run/narration.h"
#include <math.h>

/* A constraint without variables is false but sends no warning, so it must be looked for. */
static Constraint find_empty_constraint(const Run *run)
{
    for (Constraint c = 0; c < run->problem->constraint_count; c++)
        if (arity(run->problem, c) == 0 && is_live(&run->partial, c))
            return c;
    return NO_CONSTRAINT;
}

static void wp_step(Run *run)
{
    if (run->stage.steps == 0)
        run->partial.conflict = find_empty_constraint(run);
    run->stage.limit = UINT32_MAX; /* warnings only grow, so they always settle */
    const Convergence convergence = sweep_once(run);
    run->outcome.contradicted = warnings_of(run->messages)->conflict;

    if (run->outcome.contradicted != NO_VARIABLE || run->partial.conflict != NO_CONSTRAINT)
        run_stop(run, run->partial.has_guessed ? REASON_CONTRADICTION : REASON_REFUTED);
    else if (convergence == CONVERGED)
        run_stop(run, REASON_FIXED_POINT);
}

static Narration wp_narrate(const Run *run, const Choice *choice)
{
    (void)choice;
    if (run->event.kind != STEP_SWEEP)
        return NOTHING_TO_TELL;
    const Phrase forced = variables_text((uint32_t)lround(run_reading(run).value));
    return (Narration){
        run->event.convergence == CONVERGED
            ? phrase("No warning changed: a fixed point, with %s forced.", forced.text)
            : phrase("Sweep %u sent new warnings; %s forced so far.", run->stage.steps,
                     forced.text),
        phrase(
            has_only(run->problem, KIND_CLAUSE)
                ? "A clause warns a variable when none of its other variables can satisfy it."
                : "A constraint warns a variable off a value when the others leave it no choice.")};
}

const Algorithm algorithm_wp = {
    .name = "wp",
    .title = "WP",
    .hue = HUE_GREEN,
    .summary = "warning propagation (max-product): what is certainly forced",
    .defaults = "update=sequential",
    .advice = "wp only finds what is forced; bsp or pbp looks for a solution",
    .messages = {.rule = RULE_WARNING},
    .measure = MEASURE_FROZEN,
    .infers_only = true,
    .skips_propagation = true,
    .step = wp_step,
    .narrate = wp_narrate,
};
