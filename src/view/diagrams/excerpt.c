#include "view/diagrams/excerpt.h"

enum {
    MOST_RINGS = 4,
    MOST_ARITY_SHOWN = 8,
    MOST_DEGREE_SEARCHED = 128,
    BUCKETS = 4096,
    NO_NODE = -1
};

typedef struct {
    Network *network;
    const Problem *problem;
    /* An open hash table of the variables and constraints that are in the network. */
    struct {
        uint64_t key; /* 0 in an empty bucket */
        int node;
    } buckets[BUCKETS];
} Growth;

static uint64_t key_of(uint32_t number, bool is_constraint)
{
    return 1 + 2 * (uint64_t)number + is_constraint;
}

static size_t bucket_of(const Growth *growth, uint64_t key)
{
    size_t bucket = key * 2654435761U % BUCKETS;
    while (growth->buckets[bucket].key != 0 && growth->buckets[bucket].key != key)
        bucket = (bucket + 1) % BUCKETS;
    return bucket;
}

static bool has(const Growth *growth, uint32_t number, bool is_constraint)
{
    return growth->buckets[bucket_of(growth, key_of(number, is_constraint))].key != 0;
}

/* The node of this variable or constraint, which is added if it is new. */
static int node_for(Growth *growth, NetworkNode node)
{
    const uint64_t key = key_of(node.number, node.is_constraint);
    const size_t bucket = bucket_of(growth, key);
    const bool is_drawn =
        !node.is_constraint || !kind_of(growth->problem, node.number)->is_plain_edge;
    if (growth->buckets[bucket].key == 0) {
        growth->buckets[bucket].key = key;
        growth->buckets[bucket].node = is_drawn ? growth->network->node_count : NO_NODE;
        if (is_drawn)
            growth->network->nodes[growth->network->node_count++] = node;
    }
    return growth->buckets[bucket].node;
}

/* Adds the constraint of this incidence of the node `from`, with its other variables. */
static void add_constraint(Growth *growth, int from, Incidence at)
{
    Network *const network = growth->network;
    const Problem *const problem = growth->problem;
    const int depth = network->nodes[from].depth + 1;
    if (network->node_count + MOST_ARITY_SHOWN + 1 > MOST_NETWORK_NODES ||
        network->link_count + MOST_ARITY_SHOWN + 1 > MOST_NETWORK_LINKS)
        return;
    const int own =
        node_for(growth, (NetworkNode){at.constraint, true, .depth = depth, .parent = from});
    int other = from;
    FOR_EDGES (e, problem, at.constraint) {
        if (e == at.edge || e - problem->first_edge[at.constraint] >= MOST_ARITY_SHOWN)
            continue;
        other = node_for(growth, (NetworkNode){variable_at(problem, e), false, .depth = depth,
                                               .parent = own == NO_NODE ? from : own});
        network->links[network->link_count++] =
            (Link){{e, at.constraint}, other, own == NO_NODE ? from : own};
    }
    network->links[network->link_count++] = (Link){at, from, own == NO_NODE ? other : own};
}

static bool closes_loop(const Growth *growth, Incidence at)
{
    const Problem *const problem = growth->problem;
    bool closes = false;
    FOR_EDGES (e, problem, at.constraint)
        closes |= e != at.edge && e - problem->first_edge[at.constraint] < MOST_ARITY_SHOWN &&
                  has(growth, variable_at(problem, e), false);
    return closes;
}

/* Adds up to `fan` of the node's constraints. An edge between two vertices that are there already
 * takes no room, so it is always added. */
static void grow_from(Growth *growth, int node, uint32_t fan)
{
    const Problem *const problem = growth->problem;
    const Variable v = growth->network->nodes[node].number;
    const Incidence *const first = problem->incidences + incidence_span(problem, v).first;
    for (int wants_loops = 1; wants_loops >= 0; wants_loops--)
        for (const Incidence *at = first;
             at < first + MIN(degree(problem, v), MOST_DEGREE_SEARCHED); at++) {
            const bool is_free = wants_loops && kind_of(problem, at->constraint)->is_plain_edge;
            if ((fan == 0 && !is_free) || has(growth, at->constraint, true) ||
                (wants_loops && !closes_loop(growth, *at)))
                continue;
            add_constraint(growth, node, *at);
            fan -= !is_free;
        }
}

/* At most how many variables the next ring gets, if each variable from the node `first` on adds
 * `fan` constraints. */
static double ring_size(const Growth *growth, int first, uint32_t fan)
{
    const Problem *const problem = growth->problem;
    const double others =
        CLAMP(share(problem->edge_count, problem->constraint_count), 2, MOST_ARITY_SHOWN) - 1;
    double size = 0;
    for (const NetworkNode *node = growth->network->nodes + first;
         node < growth->network->nodes + growth->network->node_count; node++)
        if (!node->is_constraint)
            size += others * MIN(degree(problem, node->number) - (node->depth > 0), fan);
    return size;
}

/* `room` is the number of variables that fit on the outer ring. */
static void grow(Growth *growth, double room)
{
    Network *const network = growth->network;
    bool is_whole = true;
    int first = 0;
    for (int ring = 0; ring <= MOST_RINGS; ring++) {
        const int end = network->node_count;
        uint32_t fan = is_whole && ring < MOST_RINGS ? MOST_DEGREE_SEARCHED : 0;
        while (fan > (ring == 0) && ring_size(growth, first, fan) > room)
            fan--;
        is_whole = fan == MOST_DEGREE_SEARCHED;
        for (int node = first; node < end; node++)
            if (!network->nodes[node].is_constraint)
                grow_from(growth, node, fan);
        first = end;
    }
}

/* Gives each node an arc of the circle, in proportion to the leaves that lie beyond it. A node
 * comes after its parent, so one pass backwards counts the leaves, and one forwards shares out the
 * arcs. */
static void place_on_rings(Network *network, Point middle, Point reach, double perimeter)
{
    NetworkNode *const nodes = network->nodes;
    double leaves[MOST_NETWORK_NODES] = {0};
    double next_start[MOST_NETWORK_NODES] = {0}; /* of the node's next child, in leaves */
    double on_ring[MOST_RINGS + 2] = {0};
    int rings = 1;
    for (int k = network->node_count; k-- > 1;) {
        leaves[k] = larger(leaves[k], 1);
        leaves[nodes[k].parent] += leaves[k];
        on_ring[nodes[k].depth] += !nodes[k].is_constraint;
        rings = MAX(rings, nodes[k].depth);
    }
    nodes[0].disc = (Disc){middle, CLAMP(0.45 * reach.y / rings, 1.2, 2.6)};
    for (int k = 1; k < network->node_count; k++) {
        next_start[k] = next_start[nodes[k].parent];
        next_start[nodes[k].parent] += leaves[k];
        const double angle = TURN * (next_start[k] + leaves[k] / 2) / leaves[0];
        const double out = (nodes[k].depth - (nodes[k].is_constraint ? 0.42 : 0)) / rings;
        const double spacing =
            perimeter * nodes[k].depth / rings / larger(on_ring[nodes[k].depth], 0.3 * leaves[0]);
        const double radius = CLAMP(0.3 * spacing, 0.28, 0.65 * nodes[0].disc.radius);
        nodes[k].disc =
            (Disc){{middle.x + out * reach.x * cos(angle), middle.y + out * reach.y * sin(angle)},
                   nodes[k].is_constraint ? 0.6 * radius : radius};
    }
}

void lay_out_excerpt(Network *network, const Problem *problem, Variable centre, Canvas canvas)
{
    const double across = larger(canvas.width / 2.0 - 2, 1);
    const double up = larger(canvas.height - 1.6, 1);
    const Point reach = {smaller(across, 2.2 * up), smaller(up, 1.5 * across)};
    const double perimeter = TURN * (reach.x + reach.y) / 2;
    /* A pie needs more room than a dot. */
    const double spacing = !canvas.sketch ? 4 : is_boolean(problem) ? 1.2 : 2.2;
    Growth growth = {.network = network, .problem = problem};
    network->node_count = network->link_count = 0;
    network->centre = node_for(&growth, (NetworkNode){.number = centre});
    /* With much of a random graph on the outer ring, the edges within that ring would be a tangle.
     */
    const double untangled = larger(problem->variable_count / 8.0, 40);
    grow(&growth, smaller(smaller(perimeter / spacing, untangled), MOST_NETWORK_NODES / 2.5));
    place_on_rings(network, (Point){canvas.width / 2.0, canvas.height}, reach, perimeter);
}
