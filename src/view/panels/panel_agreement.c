/* The two runs' values on one map. */
#include "view/widgets/agreement.h"

static Phrase agreement_title(Scene scene)
{
    return scene.count > 1 ? phrase("Agreement of %s and %s", run_title(scene, 0).text,
                                    run_title(scene, 1).text)
                           : phrase("Agreement of two runs");
}

static void draw_both(Scene scene, Pane pane)
{
    if (scene.count > 1)
        draw_agreement(scene, pane);
    else
        put_wrapped(pane.inside, "There is only one run. :vs adds a second.", ROLE_FAINT);
}

const Panel agreement_panel = {
    .title = agreement_title,
    .draw = draw_both,
    .overlays = overlays_always,
    .width = 38,
    .terms = "Σ|fixed|Hamming",
};
