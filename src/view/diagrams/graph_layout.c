#include "view/diagrams/graph_layout.h"

#include "base/hash.h"
#include "problem/check.h"
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A graph of few nodes is laid out at this size and then stretched, so that it has one shape in
 * every panel that is large enough. */
enum { FEW_NODES = 18, STANDARD_WIDTH = 41, STANDARD_HEIGHT = 12 };
enum { MOST_TRIALS = 150000, MOST_WORK = 300000, REMEMBERED = 128 };

/* A constraint without variables is drawn only if it is false. */
static bool has_node(const Problem *problem, Constraint c)
{
    return !kind_of(problem, c)->is_plain_edge &&
           (arity(problem, c) > 0 || !check_constraint(problem, c, NULL));
}

bool graph_can_be_drawn(const Problem *problem)
{
    uint32_t nodes = problem->variable_count;
    uint32_t lines = 0;
    for (Constraint c = 0; c < MIN(problem->constraint_count, MOST_LINKS); c++) {
        nodes += has_node(problem, c);
        lines += has_node(problem, c) ? arity(problem, c) : 1;
    }
    return nodes > 0 && nodes <= MOST_NODES && lines <= MOST_LINKS &&
           problem->constraint_count <= MOST_LINKS;
}

/* A variable's label has room for brackets and a value: "(rain=1)". */
static void list_nodes(GraphLayout *layout, const Problem *problem, int width, int height)
{
    *layout = (GraphLayout){.problem = problem, .width = width, .height = height};
    for (Variable v = 0; v < problem->variable_count; v++)
        layout->nodes[layout->node_count++].reach =
            MIN(text_width(variable_title(problem, v).text) + 2, LONGEST_NODE_NAME) / 2 + 1;
    for (Constraint c = 0; c < problem->constraint_count; c++) {
        layout->node_of[c] = has_node(problem, c) ? layout->node_count++ : -1;
        if (has_node(problem, c))
            layout->nodes[layout->node_of[c]].reach = 2;
        FOR_EDGES (e, problem, c)
            layout->links[layout->link_count++] =
                (Link){{e, c},
                       (int)variable_at(problem, e),
                       has_node(problem, c)
                           ? layout->node_of[c]
                           : (int)variable_at(problem, opposite_edge(problem, (Incidence){e, c}))};
    }
}

/* The distance in cell widths. A cell is twice as high as it is wide. */
static double distance(Node a, Node b)
{
    return sqrt((a.x - b.x) * (a.x - b.x) + 4 * (a.y - b.y) * (a.y - b.y));
}

/* Does the line between a and b pass through the node's label? */
static bool passes_through(Node a, Node b, Node node)
{
    if (node.y < MIN(a.y, b.y) || node.y > MAX(a.y, b.y))
        return false;
    const double slope = a.y == b.y ? INFINITY : (double)(b.x - a.x) / (b.y - a.y);
    const double x = a.y == b.y ? a.x : a.x + slope * (node.y - a.y);
    return node.x + node.reach >= larger(x - fabs(slope) / 2, MIN(a.x, b.x)) &&
           node.x - node.reach <= smaller(x + fabs(slope) / 2, MAX(a.x, b.x));
}

static int side_of(Node a, Node b, Node node)
{
    const int area = (b.x - a.x) * (node.y - a.y) - (b.y - a.y) * (node.x - a.x);
    return (area > 0) - (area < 0);
}

static int count_crossings(const GraphLayout *layout, Node a, Node b)
{
    int count = 0;
    for (const Link *link = layout->links; link < layout->links + layout->link_count; link++) {
        const Node c = layout->nodes[link->variable];
        const Node d = layout->nodes[link->other];
        count += c.is_placed && d.is_placed && side_of(a, b, c) * side_of(a, b, d) < 0 &&
                 side_of(c, d, a) * side_of(c, d, b) < 0;
    }
    return count;
}

/* A line needs room for an arrow and a value, and is clearest when level or upright. */
static double line_cost(Node a, Node b)
{
    const int gap = abs(a.x - b.x) - a.reach - b.reach;
    const int rise = abs(a.y - b.y);
    return (a.x != b.x && rise > 0 ? 10 : 0) + (rise < 2 && gap < 4    ? 12 * (4 - MAX(gap, 0))
                                                : rise == 2 && gap < 4 ? 7
                                                                       : 0);
}

/* The cost of this node's place: overlapping labels, lines through labels, crossings and awkward
 * lines. Only placed nodes count. */
static double clutter(const GraphLayout *layout, int index)
{
    const Node *const nodes = layout->nodes;
    const Node node = nodes[index];
    double cost = 0;
    for (int k = 0; k < layout->node_count; k++)
        if (k != index && nodes[k].is_placed && abs(nodes[k].y - node.y) < 2 &&
            abs(nodes[k].x - node.x) <= nodes[k].reach + node.reach)
            cost += nodes[k].y == node.y ? 200 : 10;
    for (const Link *link = layout->links; link < layout->links + layout->link_count; link++) {
        const Node a = nodes[link->variable];
        const Node b = nodes[link->other];
        if (!a.is_placed || !b.is_placed)
            continue;
        if (link->variable != index && link->other != index) {
            cost += 40 * passes_through(a, b, node);
            continue;
        }
        cost += line_cost(a, b) + 0.01 * distance(a, b) * distance(a, b) +
                15 * count_crossings(layout, a, b);
        for (int k = 0; k < layout->node_count; k++)
            cost += 40 * (k != link->variable && k != link->other && nodes[k].is_placed &&
                          passes_through(a, b, nodes[k]));
    }
    return cost;
}

static Node kept_inside(const GraphLayout *layout, Node node)
{
    const int margin = MIN(node.reach, (layout->width - 1) / 2);
    node.x = CLAMP(node.x, margin, layout->width - 1 - margin);
    node.y = CLAMP(node.y, 0, layout->height - 1);
    return node;
}

/* From 0 to count − 1, by Knuth's linear congruential generator. The lessons' drawings were laid
 * out with it, and base/rng.h would move their nodes. */
static int random_below(uint64_t *state, int count)
{
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return (int)((*state >> 33) % (uint64_t)count);
}

/* Proposes a small random step. The node may also take a neighbour's row or column. */
static Node propose(const GraphLayout *layout, int index, uint64_t *rng)
{
    Node node = layout->nodes[index];
    node.x += random_below(rng, 9) - 4;
    node.y += random_below(rng, 5) - 2;
    for (const Link *link = layout->links; link < layout->links + layout->link_count; link++) {
        const Node other = layout->nodes[link->variable == index ? link->other : link->variable];
        const int draw = link->variable == index || link->other == index ? random_below(rng, 3) : 2;
        node.x = draw == 0 ? other.x : node.x;
        node.y = draw == 1 ? other.y : node.y;
    }
    return kept_inside(layout, node);
}

/* Simulated annealing of the clutter. A pull towards each node's starting place keeps trees open
 * and loops round. A large graph gets fewer trials for each node, so it starts at a lower
 * temperature. */
static void anneal(GraphLayout *layout)
{
    const GraphLayout start = *layout;
    const int count = layout->node_count;
    /* A trial tests each line of one node against all lines and nodes. */
    const int work = 1 + layout->link_count * (layout->link_count + count) / MAX(count, 1);
    const int trials = layout->height < 4 ? 0 : MIN(MOST_TRIALS / MAX(count, 10), MOST_WORK / work);
    uint64_t rng = 1;
    for (int trial = 0; trial < trials; trial++) {
        const int k = trial % count;
        const Node old = layout->nodes[k];
        const double temperature = 100.0 / MAX(count, 10) * (1 - share(trial, trials));
        const double before = clutter(layout, k) + 0.3 * distance(old, start.nodes[k]);
        layout->nodes[k] = propose(layout, k, &rng);
        if (clutter(layout, k) + 0.3 * distance(layout->nodes[k], start.nodes[k]) >
            before + temperature * random_below(&rng, 100) / 50)
            layout->nodes[k] = old;
    }
}

static void place_all(GraphLayout *layout)
{
    Embedding graph = {.count = layout->node_count};
    for (const Link *link = layout->links; link < layout->links + layout->link_count; link++)
        graph.hops[link->variable][link->other] = graph.hops[link->other][link->variable] = 1;
    embed(&graph);
    const int across = MAX(MIN(layout->width - 8, 14 * graph.count), 0);
    const int down = MIN(layout->height - 1, MAX(across / 4, 12));
    for (int k = 0; k < graph.count; k++)
        layout->nodes[k] = kept_inside(
            layout,
            (Node){(layout->width - across) / 2 + (int)lround(graph.places[k].x * across),
                   (layout->height - 1 - down) / 2 + (int)lround((1 - graph.places[k].y) * down),
                   layout->nodes[k].reach, true});
    anneal(layout);
}

/* Do the old constraint `was` and the new constraint `c` have the same variables? `old_of` gives
 * each variable's number before the edit. */
static bool have_same_scope(const Problem *old, Constraint was, const Problem *problem,
                            Constraint c, const Variable *old_of)
{
    uint32_t shared = 0;
    FOR_EDGES (e, problem, c)
        FOR_EDGES (f, old, was)
            shared += old_of[variable_at(problem, e)] == variable_at(old, f);
    return shared == arity(problem, c) && shared == arity(old, was);
}

static void take_place(Node *node, Node *old)
{
    *node = *old;
    old->is_placed = false;
}

/* Nodes that existed before the edit keep their places. Returns how many do. */
static int keep_places(GraphLayout *layout, GraphLayout *old)
{
    const Problem *const problem = layout->problem;
    Variable old_of[MOST_NODES] = {0};
    int kept = 0;
    for (Variable v = 0; v < problem->variable_count; v++) {
        old_of[v] = problem_find_variable(old->problem, slice_of(variable_title(problem, v).text));
        if (old_of[v] != NO_VARIABLE)
            take_place(&layout->nodes[v], &old->nodes[old_of[v]]);
    }
    for (Constraint c = 0; c < problem->constraint_count; c++)
        for (Constraint was = 0; layout->node_of[c] >= 0 && was < old->problem->constraint_count;
             was++)
            if (old->node_of[was] >= 0 && old->nodes[old->node_of[was]].is_placed &&
                !layout->nodes[layout->node_of[c]].is_placed &&
                have_same_scope(old->problem, was, problem, c, old_of))
                take_place(&layout->nodes[layout->node_of[c]], &old->nodes[old->node_of[was]]);
    for (int k = 0; k < layout->node_count; k++)
        kept += layout->nodes[k].is_placed;
    return kept;
}

static void place_in_best_cell(GraphLayout *layout, int index)
{
    Node *const node = &layout->nodes[index];
    const Node middle = {layout->width / 2, layout->height / 2, node->reach, true};
    Node best = middle;
    double least = INFINITY;
    for (int k = 0; k < layout->width * layout->height; k++) {
        *node =
            kept_inside(layout, (Node){k % layout->width, k / layout->width, middle.reach, true});
        const double cost = clutter(layout, index) + 0.01 * distance(*node, middle);
        best = cost < least ? *node : best;
        least = smaller(cost, least);
    }
    *node = best;
}

/* Constraints first, since a new variable belongs beside its new constraint. */
static void place_new(GraphLayout *layout)
{
    for (int k = layout->node_count; k-- > 0;)
        if (!layout->nodes[k].is_placed)
            place_in_best_cell(layout, k);
}

/* A hash of everything that the placing depends on. */
static uint32_t digest_of(const GraphLayout *layout)
{
    uint32_t hash = hash_number(EMPTY_HASH, (uint64_t)(layout->width << 16 | layout->height));
    for (const Node *node = layout->nodes; node < layout->nodes + layout->node_count; node++)
        hash = hash_number(
            hash, (uint64_t)(node->x << 19 | node->y << 8 | node->reach << 1 | node->is_placed));
    for (const Link *link = layout->links; link < layout->links + layout->link_count; link++)
        hash = hash_number(hash, (uint64_t)(1 << 30 | link->variable << 8 | link->other));
    return hash;
}

/* Placing takes milliseconds, and every frame asks for the same again, so results are kept. */
static void place_or_recall(GraphLayout *layout, bool is_edit)
{
    static struct {
        uint32_t digest;
        Node nodes[MOST_NODES];
    } kept[REMEMBERED];
    const uint32_t digest = digest_of(layout);
    const size_t slot = (digest >> 16) % REMEMBERED;
    if (kept[slot].digest != digest) {
        (is_edit ? place_new : place_all)(layout);
        kept[slot].digest = digest;
        memcpy(kept[slot].nodes, layout->nodes, sizeof layout->nodes);
    }
    memcpy(layout->nodes, kept[slot].nodes, sizeof layout->nodes);
}

static void follow_edit(GraphLayout *layout, const Problem *problem)
{
    GraphLayout old = *layout;
    list_nodes(layout, problem, old.width, old.height);
    if (!old.problem && layout->node_count <= FEW_NODES && old.width >= STANDARD_WIDTH &&
        old.height >= STANDARD_HEIGHT) {
        layout->width = STANDARD_WIDTH;
        layout->height = STANDARD_HEIGHT;
    } else if (!old.problem) { /* in steps, so that a little more room changes nothing */
        layout->width -= old.width > 16 ? old.width % 8 : 0;
        layout->height -= old.height > STANDARD_HEIGHT ? old.height % 4 : 0;
    }
    place_or_recall(layout, old.problem && 2 * keep_places(layout, &old) > layout->node_count);
}

/* Scales a coordinate from a layout of `size` cells to `room` cells. The layout at most doubles,
 * and is centred. */
static int stretched(int place, int size, int room)
{
    const int span = MIN(room - 1, 2 * (size - 1));
    return (room - 1 - span) / 2 + (int)lround(share(place, size - 1) * span);
}

void lay_out_graph(GraphLayout *layout, const Lab *lab, int width, int height)
{
    const Versions *const versions = &lab->versions;
    const uint32_t lineage = lab_version(lab)->lineage;
    *layout = (GraphLayout){.width = width, .height = height};
    for (size_t k = 0; k <= versions->undo.count; k++) {
        const Problem *const problem =
            k < versions->undo.count ? versions->undo.items[k].setup.problem : lab->problem;
        if (problem != layout->problem && version_of(versions, problem)->lineage == lineage &&
            graph_can_be_drawn(problem))
            follow_edit(layout, problem);
    }
    for (Node *node = layout->nodes; node < layout->nodes + layout->node_count; node++) {
        node->x = stretched(node->x, layout->width, width);
        node->y = stretched(node->y, layout->height, height);
    }
    layout->width = width;
    layout->height = height;
}
