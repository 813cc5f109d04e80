/* How near each run has come to the planted solution. */
#include <math.h>

#include "view/widgets/curves.h"

static void draw_overlap(Scene scene, Pane pane)
{
    if (isnan(run_overlap(scene_run(scene, 0)))) {
        put_wrapped(
            pane.inside,
            scene.lab->problem->planted
                ? phrase("The overlap is worked out for 2 to %d colours.", MOST_OVERLAP_VALUES).text
                : "This needs a planted solution. Try :open ksat:alpha=6,planted=1",
            ROLE_FAINT);
        return;
    }
    Axes axes = {.x = {0, 10}, .y = {0, 1}, .whole_x = true};
    for (uint32_t k = 0; k < scene.count; k++)
        range_include(&axes.x, round_step((double)run_totals(scene_run(scene, k))->steps));
    const Plot plot = plot_begin(pane.inside, axes);
    plot_name_axes(&plot, "step", "overlap");
    footer_axis(&pane, "step");
    pane.footer.sketch = NULL; /* a figure names its runs already */
    for (uint32_t k = 0; k < scene.count; k++) {
        const Curve curve = curve_of(scene_track(scene, k), SERIES_OVERLAP, AXIS_TIME);
        curve_draw(&curve, &plot, (Pen){run_role(scene, k), STROKE_SOLID});
        footer_note(&pane, "━", run_role(scene, k),
                    phrase("%s %s", run_title(scene, k).text,
                           probability_text(run_overlap(scene_run(scene, k))).text)
                        .text);
    }
}

const Panel overlap_panel = {
    .name = "Overlap",
    .draw = draw_overlap,
    .overlays = overlays_always,
    .width = 26,
    .terms = "overlap",
};
