/* A toy panel: how many variables the run is nearly sure of. */
#include "view/widgets/panel.h"

static void draw_toy(Scene scene, Pane pane)
{
    const Run *const run = scene_run(scene, 0);
    const Problem *const problem = run_problem(run);
    uint32_t sure = 0;
    for (Variable v = 0; v < problem->variable_count; v++)
        for (Value x = 0; x < domain_size(problem, v); x++)
            sure += run_belief(run, v, x).marginal > 0.9;
    put_text(pane.inside, 0, 0, phrase("%u of %u variables", sure, problem->variable_count).text,
             run_role(scene, 0));
}

const Panel toy_panel = {.name = "Nearly sure", .draw = draw_toy};
