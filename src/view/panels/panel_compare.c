/* The two runs' values on one map. */
#include "view/widgets/agreement.h"

static Phrase compare_title(Scene scene)
{
    return scene.count > 1
               ? phrase("%s against %s", run_title(scene, 0).text, run_title(scene, 1).text)
               : phrase("Two runs compared");
}

static void draw_compare(Scene scene, Pane pane)
{
    if (scene.count > 1)
        draw_agreement(scene, pane);
    else
        put_wrapped(pane.inside, "There is only one run. V adds a second.", ROLE_FAINT);
}

static bool compare_is_empty(const Lab *lab)
{
    return lab->timeline.setup.count < 2;
}

const Panel compare_panel = {
    .title = compare_title,
    .draw = draw_compare,
    .overlays = overlays_always,
    .is_empty = compare_is_empty,
    .width = 38,
    .terms = "Σ|fixed|Hamming",
};
