/* Each fixed variable is a dot: x is its bias now, and y is when it was fixed. Each run has a band
 * of its own, on a common scale. A dot to the left of the best free variable's bias is a regret:
 * fixing that free variable instead would keep more clusters. */
#include <inttypes.h>
#include <math.h>

#include "lab/state/ranking.h"
#include "run/bias.h"
#include "view/draw/sketch.h"
#include "view/widgets/biases.h"

enum { MARGIN = 4 };

typedef struct {
    ChoiceCost fixed;
    double best_free;
} BiasSummary;

static Point place_of(const Run *run, Variable v, double bias)
{
    return (Point){nines_of(bias), 1 - share((double)run_fix_age(run, v),
                                             larger((double)run_totals(run)->moves - 1, 1))};
}

/* Variables whose bias is visibly below the best free variable's are drawn as large dots. */
static BiasSummary draw_dots(const Run *run, const Plot *plot, Role role)
{
    const uint32_t stride = regret_stride(run);
    BiasSummary summary = {{NAN, 0}, run_best_free_bias(run, stride)};
    const int line = plot_column(plot, nines_of(summary.best_free));
    for (Variable v = 0; v < run_problem(run)->variable_count; v += stride) {
        if (run_is_free(run, v))
            continue;
        const double bias = run_bias(run, v);
        choice_cost_add(&summary.fixed, bias, stride);
        const Point at = place_of(run, v, bias);
        if (plot_column(plot, at.x) < line)
            plot_mark(plot, at, U'●', role);
        else
            plot_line(plot, at, at, (Pen){role, STROKE_THIN});
    }
    return summary;
}

static void mark_releases(const Run *run, const Plot *plot)
{
    const Plan *const plan = run_plan(run);
    for (uint32_t k = 0; plan->is_pending && plan->kind == MOVE_RELEASE && k < plan->count; k++) {
        const Variable v = plan->choices[k].variable;
        plot_mark(plot, place_of(run, v, run_bias(run, v)), U'▲', ROLE_RELEASE);
    }
}

static void mark_selected(Scene scene, uint32_t k, const Plot *plot)
{
    const Run *const run = scene_run(scene, k);
    const Variable v = selected_variable(scene.lab);
    if (scene.lab->selection.follows || run_is_free(run, v))
        return;
    const double bias = run_bias(run, v);
    const Point at = place_of(run, v, bias);
    const Phrase name = fitted_title(run_problem(run), v, 12);
    plot_mark(plot, at, U'◆',
              scene.first + k == focused_track(scene.lab) ? ROLE_CURSOR : ROLE_STRONG);
    plot_label(plot, at, phrase("%s %s", name.text, bias_text(bias).text).text, ROLE_STRONG);
}

/* Draws the longest form of the summary that fits. */
static void draw_heading(Scene scene, uint32_t k, BiasSummary summary, Canvas row)
{
    const Run *const run = scene_run(scene, k);
    const char *const about = run_fixed_point(run)->was_found && regret_stride(run) == 1 ? "" : "≈";
    const Phrase fixed =
        percent_text(share(fixed_count(run_assignment(run)), run_problem(run)->variable_count));
    const Phrase lowest =
        phrase("%s%s", regret_stride(run) > 1 ? "≤" : "", bias_text(summary.fixed.lowest).text);
    const Phrase forms[] = {
        phrase("%s fixed   lowest b %s   sum of −ln b %s%.2f   best free %s", fixed.text,
               lowest.text, about, summary.fixed.cost, bias_text(summary.best_free).text),
        phrase("%s fixed  lowest b %s  sum of −ln b %s%.2f", fixed.text, lowest.text, about,
               summary.fixed.cost),
        phrase("%s  lowest %s  sum −ln b %s%.2f", fixed.text, lowest.text, about,
               summary.fixed.cost),
        phrase("lowest b %s   sum of −ln b %s%.2f", lowest.text, about, summary.fixed.cost),
        phrase("min %s  sum −ln b %s%.2f", lowest.text, about, summary.fixed.cost),
        phrase("lowest b %s", lowest.text)};
    const int x = put_text(row, 0, 0, run_title(scene, k).text, run_role(scene, k)) + 1;
    /* A presenter shows one fraction fixed, in large digits. The first forms would add others. */
    size_t form = scene.lab->display.is_presenting ? 3 : 0;
    if (isfinite(summary.fixed.lowest))
        sketch_heading(row.sketch, phrase("%s: %s fixed, lowest b %s, sum of −ln b %s%.2f",
                                          run_title(scene, k).text, fixed.text, lowest.text, about,
                                          summary.fixed.cost)
                                       .text);
    while (form + 1 < LENGTH(forms) && x + text_width(forms[form].text) > row.width)
        form++;
    put_text(row, x, 0, isfinite(summary.fixed.lowest) ? forms[form].text : "", ROLE_STRONG);
}

static void draw_outcome(Scene scene, uint32_t k, Canvas band)
{
    const Run *const run = scene_run(scene, k);
    const Totals *const totals = run_totals(run);
    const Phrase text = phrase("%s. It made %" PRIu64 " choices and took %" PRIu64
                               " back. To see them, go back with b or g.",
                               run_is_solved(run) ? "solved the problem" : "has finished choosing",
                               totals->fixes, totals->releases);
    const int x = put_text(band, 0, 0, run_title(scene, k).text, run_role(scene, k)) + 1;
    put_wrapped(canvas_part(band, (Rect){x, 0, band.width - x, band.height}), text.text, ROLE_TEXT);
    sketch_caption(band.sketch,
                   phrase("%s has no biases at this step.", run_title(scene, k).text).text);
}

static void draw_band(Scene scene, uint32_t k, Canvas band)
{
    const Run *const run = scene_run(scene, k);
    const Canvas area = canvas_part(band, (Rect){MARGIN, 1, band.width, band.height - 1});
    const Plot plot = plot_on(area, (Range){FEWEST_NINES, MOST_NINES}, (Range){0, 1});
    BiasSummary summary = {.fixed.lowest = NAN};
    if (!run_has_biases(run)) {
        put_wrapped(area, why_no_biases(run), ROLE_FAINT);
        sketch_caption(area.sketch,
                       phrase("%s has no biases at this step.", run_title(scene, k).text).text);
    } else if (fixed_count(run_assignment(run)) == 0) {
        put_wrapped(area, "Nothing is fixed now.", ROLE_FAINT);
    } else {
        sketch_begin_plot(canvas_rows(band, 1, band.height),
                          (Axes){.x = plot.x,
                                 .y = {-0.04, 1.04},
                                 .whole_x = true,
                                 .whole_y = true,
                                 .x_is_nines = true,
                                 .y_ends = {"old", "new"}},
                          false);
        plot_name_axes(&plot, "bias b now", "when it was fixed");
        summary = draw_dots(run, &plot, run_role(scene, k));
        if (summary.best_free > 0)
            plot_upright(&plot, nines_of(summary.best_free), ROLE_GOOD);
        mark_releases(run, &plot);
        mark_selected(scene, k, &plot);
        put_text(band, 0, 1, area.height > 1 ? "new" : "", ROLE_FAINT);
        put_text(band, 0, area.height, area.height > 1 ? "old" : "", ROLE_FAINT);
    }
    for (int y = 1; y < band.height; y++)
        put(band, MARGIN - 1, y, U'│', ROLE_FAINT);
    draw_heading(scene, k, summary, band);
}

static void draw_scale(Canvas rows)
{
    static const double ticks[] = {0.5, 0.9, 0.99, 0.999, 0.9999};
    const Plot plot = plot_on(canvas_part(rows, (Rect){MARGIN, 0, rows.width, 1}),
                              (Range){FEWEST_NINES, MOST_NINES}, (Range){0, 1});
    put(rows, MARGIN - 1, 0, U'└', ROLE_FAINT);
    put_many(rows, MARGIN, 0, rows.width, U'─', ROLE_FAINT);
    int free_from = 0;
    for (size_t k = 0; k < LENGTH(ticks); k++) {
        const Phrase label = phrase("%g", ticks[k]);
        const int x = MARGIN + plot_column(&plot, nines_of(ticks[k]));
        put(rows, x, 0, U'┬', ROLE_FAINT);
        if (MIN(x - (int)label.length / 2, rows.width - (int)label.length) > free_from)
            free_from = put_centred(rows, x, rows.height - 1, label.text, ROLE_TEXT);
    }
}

/* The height of the first band. A band that holds only text leaves most of its room to the
 * other. */
static int first_height(Scene scene, int height)
{
    enum { FOR_WORDS = 4 };
    if (scene.count == 1)
        return height;
    const bool is_past[] = {run_is_past_choosing(scene_run(scene, 0)),
                            run_is_past_choosing(scene_run(scene, 1))};
    if (is_past[0] == is_past[1] || height < 2 * FOR_WORDS)
        return height - height / 2;
    return is_past[0] ? FOR_WORDS : height - FOR_WORDS;
}

static void draw_regret(Scene scene, Pane pane)
{
    const Canvas canvas = pane.inside;
    /* A picture has its own scale. */
    const int scale = canvas.sketch ? 0 : canvas.height >= 10 ? 2 : 1;
    const int height = canvas.height - scale;
    if (height < 2 * (int)scene.count || canvas.width <= MARGIN)
        return;
    const int edges[] = {0, first_height(scene, height), height};
    bool releases = false;
    bool has_plot = false;
    for (uint32_t k = 0; k < MIN(scene.count, MAX_TRACKS); k++) {
        const Run *const run = scene_run(scene, k);
        const Canvas band = canvas_rows(canvas, edges[k], edges[k + 1] - edges[k]);
        (run_is_past_choosing(run) ? draw_outcome : draw_band)(scene, k, band);
        has_plot |= !run_is_past_choosing(run);
        releases |= run_plans(run, MOVE_RELEASE);
    }
    if (!has_plot)
        return;
    draw_scale(canvas_rows(canvas, height, scale));

    footer_axis(&pane, "b");
    if (regret_stride(scene_run(scene, 0)) > 1)
        footer_note(&pane, "", ROLE_TEXT,
                    phrase("1 in %u drawn", regret_stride(scene_run(scene, 0))).text);
    footer_note(&pane, "┊", ROLE_GOOD, "best free");
    footer_note(&pane, "●", ROLE_TEXT, "regretted");
    if (releases)
        footer_note(&pane, "▲", ROLE_RELEASE, "to release");
    footer_keys(&pane, scene.lab, "←→", "pick");
}

const Panel regret_panel = {
    .name = "Regret: the choices' bias now",
    .draw = draw_regret,
    .overlays = overlays_always,
    .width = 44,
    .terms = "b|b now|−ln b|┊ best free|▼ ▲ ▴|≈",
};
