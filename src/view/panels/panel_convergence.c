/* The largest change in each of the last sweeps, on a log scale, against ε. */
#include <math.h>

#include "view/draw/plot.h"
#include "view/widgets/panel.h"

#define SMALLEST_SHOWN 1e-16

static Phrase convergence_title(Scene scene)
{
    return phrase("%s", run_has_messages(scene_run(scene, 0)) || scene.count > 1
                            ? "Largest change"
                            : "Share of values changed");
}

static bool convergence_overlays(const Lab *lab, Rect rect)
{
    (void)lab;
    return rect.width < 2 * convergence_panel.width;
}

static double log_change(const Run *run, uint64_t sweeps_ago)
{
    return log10(larger(run_change(run, (uint32_t)sweeps_ago), SMALLEST_SHOWN));
}

static double log_eps(const Run *run)
{
    const double eps = run_has_messages(run) ? run_method(run)->settings.messages.eps : 0;
    return eps > 0 ? log10(eps) : NAN;
}

static Axes axes_for(Scene scene, uint64_t window)
{
    Axes axes = {.x = {1 - (double)window, 0},
                 .y = {-2, 0},
                 .whole_x = true,
                 .x_counts_back = true,
                 .whole_y = true,
                 .y_is_log = true};
    for (uint32_t k = 0; k < scene.count; k++) {
        const Run *const run = scene_run(scene, k);
        range_include(&axes.y, floor(log_eps(run) - 0.5));
        for (uint64_t ago = 0; isnan(log_eps(run)) && ago < MIN(window, run_change_count(run));
             ago++)
            range_include(&axes.y, floor(larger(log_change(run, ago), -4)));
    }
    return axes;
}

static void draw_convergence(Scene scene, Pane pane)
{
    const uint64_t window =
        (uint64_t)CLAMP(pane.inside.width / 20 * 20, 20, RECENT_CHANGES - 16) + 1;
    const Plot plot = plot_begin(pane.inside, axes_for(scene, window));

    for (uint32_t k = scene.count; k-- > 0;) {
        const Run *const run = scene_run(scene, k);
        for (uint64_t ago = 0; ago < MIN(window, run_change_count(run)); ago++) {
            const uint64_t before = MIN(ago + 1, MIN(window, run_change_count(run)) - 1);
            plot_line(&plot, (Point){-(double)before, log_change(run, before)},
                      (Point){-(double)ago, log_change(run, ago)},
                      (Pen){run_role(scene, k), STROKE_SOLID});
        }
    }
    const char *const x_name = run_has_messages(scene_run(scene, 0)) ? "sweeps ago" : "steps ago";
    plot_name_axes(&plot, x_name, "change");
    footer_axis(&pane, x_name);
    for (uint32_t k = 0; k < scene.count; k++) {
        const double eps = log_eps(scene_run(scene, k));
        if (isnan(eps))
            continue;
        plot_rule(&plot, eps, ROLE_GOOD);
        if (k == 0 || eps != log_eps(scene_run(scene, 0)))
            footer_note(&pane, "┄", ROLE_GOOD, phrase("ε %g", pow(10, eps)).text);
    }
    for (uint32_t k = 0; scene.count > 1 && k < scene.count; k++)
        if (run_change_count(scene_run(scene, k)) > 0)
            plot_label(&plot, (Point){0, log_change(scene_run(scene, k), 0)},
                       run_title(scene, k).text, run_role(scene, k));
    if (scene.count == 1 && run_change_count(scene_run(scene, 0)) == 0 &&
        run_totals(scene_run(scene, 0))->steps > 0)
        plot_remark(&plot, "no sweep so far");
}

const Panel convergence_panel = {
    .title = convergence_title,
    .draw = draw_convergence,
    .overlays = convergence_overlays,
    .width = 34,
    .terms = "● ×|ε",
};
