#include "view/diagrams/network.h"

#include "view/diagrams/excerpt.h"
#include "view/diagrams/wiring.h"
#include "view/widgets/values.h"

#define LARGEST_RADIUS 3.4
#define SQUARE_SIZE 0.78 /* a square of this half-width looks as large as a circle of radius 1 */

/* A dense graph has its variables in one row, and its constraints in another. */
static Point place_in_rows(const GraphLayout *layout, int node)
{
    const int n = (int)layout->problem->variable_count;
    return node < n ? (Point){node, 1}
                    : (Point){share(node - n, layout->node_count - n - 1) * (n - 1), 0};
}

/* Stretches the nodes' places to fill the canvas, up to a margin. One direction may be stretched at
 * most twice as much as the other, so that the drawing keeps its shape. */
static void fit_in(Network *network, const Point *places, Canvas canvas, double margin,
                   bool keeps_shape)
{
    Range x = EMPTY_RANGE;
    Range y = EMPTY_RANGE;
    for (int k = 0; k < network->node_count; k++) {
        range_include(&x, places[k].x);
        range_include(&y, places[k].y);
    }
    const double across = larger(canvas.width - 2 * margin - 4, 1) / larger(x.high - x.low, 1e-3);
    const double up = larger(2 * canvas.height - 2 * margin, 1) / larger(y.high - y.low, 1e-3);
    const double most = keeps_shape ? smaller(2 * smaller(across, up), 4) : INFINITY;
    for (int k = 0; k < network->node_count; k++)
        network->nodes[k].disc.centre = (Point){
            canvas.width / 2.0 + smaller(across, most) * (places[k].x - (x.low + x.high) / 2),
            canvas.height + smaller(up, most) * (places[k].y - (y.low + y.high) / 2)};
}

static double least_distance(const Network *network)
{
    double least = INFINITY;
    for (int i = 0; i < network->node_count; i++)
        for (int j = 0; j < i; j++)
            least = smaller(least, distance_between(network->nodes[i].disc.centre,
                                                    network->nodes[j].disc.centre));
    return least;
}

/* The nodes lie as they do in cells, so the drawing stays put when the problem is edited. */
static void lay_out_whole(Network *network, const Lab *lab, Canvas canvas)
{
    const Problem *const problem = lab->problem;
    const bool is_dense = network->is_in_rows;
    GraphLayout layout;
    Point places[MOST_NODES];
    lay_out_graph(&layout, lab, canvas.width, canvas.height);
    network->node_count = layout.node_count;
    network->link_count = layout.link_count;
    network->centre = (int)selected_variable(lab);
    for (int k = 0; k < layout.link_count; k++)
        network->links[k] = layout.links[k];
    for (int k = 0; k < layout.node_count; k++) {
        network->nodes[k] = (NetworkNode){.number = (uint32_t)k};
        places[k] = is_dense ? place_in_rows(&layout, k)
                             : (Point){layout.nodes[k].x, -2.0 * layout.nodes[k].y};
    }
    for (Constraint c = 0; c < problem->constraint_count; c++)
        if (layout.node_of[c] >= 0)
            network->nodes[layout.node_of[c]] = (NetworkNode){.number = c, .is_constraint = true};

    const double largest =
        CLAMP(smaller(0.14 * canvas.height, 0.04 * canvas.width), 1.7, LARGEST_RADIUS);
    fit_in(network, places, canvas, largest + 0.7, !is_dense);
    const double radius = CLAMP((is_dense ? 0.56 : 0.38) * least_distance(network), 0.9, largest);
    for (NetworkNode *node = network->nodes; node < network->nodes + network->node_count; node++)
        node->disc.radius = node->is_constraint ? SQUARE_SIZE * radius
                            : is_dense
                                ? smaller(largest, 0.38 * canvas.width / problem->variable_count)
                                : radius;
}

void lay_out_network(Network *network, const Lab *lab, Canvas canvas)
{
    network->is_excerpt = !graph_can_be_drawn(lab->problem);
    network->is_in_rows = !network->is_excerpt && wants_wiring(lab->problem, canvas);
    if (network->is_excerpt)
        lay_out_excerpt(network, lab->problem, selected_variable(lab), canvas);
    else
        lay_out_whole(network, lab, canvas);
}

Phrase network_name(Scene scene, const Network *network, int node)
{
    const NetworkNode *const own = &network->nodes[node];
    if (network->is_excerpt && node != network->centre)
        return (Phrase){0};
    return own->is_constraint ? phrase("c%u", own->number + 1)
                              : variable_label(scene, own->number, LONGEST_NODE_NAME);
}

void footer_excerpt(Pane *pane, const Network *network, const Problem *problem)
{
    if (!network->is_excerpt)
        return;
    uint32_t edges = 0;
    for (int k = 0; k < network->link_count; k++)
        edges += !problem->family->has_plain_edges ||
                 network->links[k].variable < network->links[k].other;
    const Phrase text =
        phrase("%u of %u edges", edges,
               problem->family->has_plain_edges ? problem->constraint_count : problem->edge_count);
    footer_axis(pane, phrase("shows %s", text.text).text);
    sketch_caption(pane->footer.sketch,
                   phrase("Only the part around one variable is drawn: %s.", text.text).text);
}
