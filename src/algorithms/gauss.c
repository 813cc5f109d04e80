/* Gaussian elimination, which decides a system of parity equations in one step. It is there for
 * `auto`: messages and flips both fail on such a system, although it is easy. */
#include "inference/propagation/elimination.h"
#include "run/run.h"

struct AlgorithmState {
    ParityMatrix matrix;
};

static bool gauss_prepare(Run *run)
{
    run->own = POOL_SCRATCH(&run->pool, AlgorithmState, 1);
    return run->own && parity_matrix_create(&run->own->matrix, run->problem, &run->pool);
}

static void gauss_step(Run *run)
{
    const bool has_solution = parity_solve(&run->own->matrix, run->problem, run->partial.value,
                                           run->machine, run->candidate.values);
    run->event = (Event){.kind = STEP_VERDICT};
    if (has_solution)
        run_offer_values(run);
    else
        run_stop(run, run->partial.has_guessed ? REASON_DEAD_END : REASON_ELIMINATED);
}

const Algorithm algorithm_gauss = {
    .name = "gauss",
    .title = "Elimination",
    .hue = HUE_GREEN,
    .summary = "Gaussian elimination, which solves parity equations by adding them",
    .measure = MEASURE_LIVE,
    .prepare = gauss_prepare,
    .step = gauss_step,
};
