#include "view/widgets/rounds.h"

#include "base/hash.h"
#include "view/draw/plot.h"

enum { MOST_DRAWN = 4000, MOST_WITH_STEMS = 120 };

/* A few jokers stand on stems. Many are spread out within their round, so that the crowded
 * rounds look darker. */
static void draw_variable(const Plot *plot, uint32_t count, Variable v, double round, Role role)
{
    const double spread = (hash_number(EMPTY_HASH, v) >> 8 & 0xFF) / 255.0 - 0.5;
    const Point at = {v + 1, count > MOST_WITH_STEMS ? round + 0.7 * spread : round};
    if (count > MOST_WITH_STEMS) {
        plot_line(plot, at, at, (Pen){role, STROKE_THIN});
        return;
    }
    if (plot->area.sketch && role != ROLE_STRONG)
        plot_line(plot, (Point){at.x, 0}, at, (Pen){role, STROKE_THIN});
    plot_mark(plot, at, role == ROLE_STRONG ? U'■' : U'●', role);
}

void draw_rounds(Scene scene, Pane pane)
{
    const Whitening *const whitening = run_whitening(scene_run(scene, 0));
    const uint32_t count = scene.lab->problem->variable_count;
    const uint32_t left = non_joker_count(whitening);
    const uint32_t stride = 1 + count / MOST_DRAWN;
    /* The variables that are no jokers yet lie above the last round. */
    const double top = 5 * ceil((whitening->round + 2) / 5.0);
    const Plot plot = plot_begin(
        pane.inside,
        (Axes){.x = {0, count + 1}, .y = {0, top + 0.5}, .whole_x = true, .whole_y = true});
    plot_name_axes(&plot, "variable", "round in which it became a joker");
    for (uint32_t round = 1; round <= whitening->round; round++) {
        const Span span = jokers_of_round(whitening, round);
        for (uint32_t k = span.first; k < span.end; k++)
            if (whitening->jokers[k] % stride == 0)
                draw_variable(&plot, count, whitening->jokers[k], round, run_role(scene, 0));
    }
    for (Variable v = 0; left > 0 && v < count; v += stride)
        if (!is_joker(whitening, v))
            draw_variable(&plot, count, v, top, ROLE_STRONG);

    if (left > 0) {
        plot_rule(&plot, top - 0.6, ROLE_FAINT);
        plot_label(&plot, (Point){0, top - 1},
                   whitening->finished ? "above: never" : "above: not yet", ROLE_FAINT);
    }

    footer_axis(&pane, "variable");
    if (left > 0)
        footer_note(&pane, "■", ROLE_STRONG,
                    phrase("top: %u %s", left, whitening->finished ? "frozen" : "left").text);
    else
        footer_note(&pane, "", ROLE_TEXT, "none is frozen");
    if (stride > 1)
        footer_note(&pane, "", ROLE_TEXT, phrase("1 in %u drawn", stride).text);
}
