/* The factor graph with its messages: all of a small one, or the part of a large one that is around
 * the selected variable. On a graph to colour, edges are drawn as edges. */
#include "view/diagrams/edge_message.h"
#include "view/diagrams/graph_cells.h"
#include "view/diagrams/network_drawing.h"
#include "view/diagrams/wiring.h"

enum { MOST_PAGE_ROWS = 12 }; /* that a lesson's text and bars usually take */

/* A lesson's text is taller on some pages than on others. The graph keeps out of the rows that the
 * text may take, so that it does not move when the page turns. */
static Canvas steady_part(const Lab *lab, Canvas canvas)
{
    const int height =
        player_is_showing(&lab->player) && display_shows_keys(&lab->display) &&
                !lab->display.is_zoomed
            ? CLAMP(lab->display.height - MOST_PAGE_ROWS, MIN(canvas.height, 8), canvas.height)
            : canvas.height;
    return canvas_rows(canvas, canvas.height - height, height);
}

static void footer_messages(Pane *pane, Scene scene, Role role)
{
    const Run *const run = scene_run(scene, 0);
    if (shows_messages(run) && graph_can_be_drawn(run_problem(run)))
        footer_note(pane, "▶", role,
                    !run_problem(run)->family->has_signed_messages ? "η, the strongest warning"
                    : run_rule(run) == RULE_WARNING                ? "warning"
                                                                   : "η, unless 0");
}

/* The names go in the cells under the picture too, where a click finds them. */
static void draw_network(Scene scene, Canvas canvas, Pane *pane)
{
    const Plot cells = cells_only(plot_diagram(canvas));
    const Run *const run = scene_run(scene, 0);
    Network network;
    lay_out_network(&network, scene.lab, canvas);
    put_network(scene, &network, &cells);
    footer_excerpt(pane, &network, scene.lab->problem);
    if (!canvas.sketch) {
        if (run_has_values(run) && !run_is_solved(run))
            footer_note(pane, "─", ROLE_BAD, "violated");
        footer_note(pane, "1", ROLE_TEXT,
                    run_has_values(run) ? "its value" : "its likeliest value");
        return;
    }
    sketch_network(scene, &network, canvas.sketch);
    footer_messages(pane, scene, ROLE_TEXT);
    if (pales_jokers(scene) && !network.is_excerpt && non_joker_count(run_whitening(run)) > 0)
        footer_note(pane, "▶", ROLE_TEXT, "holds");
    footer_nodes(pane, scene);
    if (!run_problem(run)->family->has_plain_edges) {
        footer_note(pane, "○", ROLE_TEXT, "variable");
        footer_note(pane, "□", ROLE_TEXT, constraint_noun(run_problem(run)));
    }
}

static void draw_graph(Scene scene, Pane pane)
{
    const Problem *const problem = scene.lab->problem;
    const Canvas canvas = steady_part(scene.lab, pane.inside);
    const bool is_whole = graph_can_be_drawn(problem);
    if (wants_wiring(problem, pane.inside) && !(canvas.sketch && is_whole)) {
        draw_wiring(scene, pane);
    } else if (canvas.sketch || !is_whole) {
        draw_network(scene, canvas, &pane);
    } else {
        footer_messages(&pane, scene, run_role(scene, 0));
        put_whole_graph(scene, canvas, &pane);
    }
}

static Phrase graph_title(Scene scene)
{
    const Problem *const problem = scene.lab->problem;
    Phrase title = phrase("%s", problem->family->has_plain_edges ? "The graph" : "Factor graph");
    if (!graph_can_be_drawn(problem) &&
        (!is_small(problem) || !problem->family->has_signed_messages))
        phrase_add(&title, " around %s",
                   fitted_title(problem, selected_variable(scene.lab), LONGEST_NODE_NAME).text);
    return title;
}

const Panel graph_panel = {
    .title = graph_title,
    .draw = draw_graph,
    .width = 44,
    .padded_width = 36,
    .terms = "∗ joker|■ [c7] ×|● ○|η|▶ ◀|‹ ◀|◎|◔|━ ╌|rim",
};
