/* Where the nodes of a small factor graph go, in cells.
 *
 * The problem that was opened is laid out as a whole. An edit of it places only its new nodes, so
 * that the drawing stays where it is. */
#ifndef VIEW_DIAGRAMS_GRAPH_LAYOUT_H
#define VIEW_DIAGRAMS_GRAPH_LAYOUT_H

#include "lab/state/lab.h"
#include "view/draw/embedding.h"

enum { MOST_LINKS = 100, LONGEST_NODE_NAME = 12 };

typedef struct {
    int x, y;  /* of its middle cell */
    int reach; /* of its label, to either side */
    bool is_placed;
} Node;

/* The line of one edge. In a graph to colour, it goes straight to the other variable. */
typedef struct {
    Incidence at;
    int variable, other; /* nodes */
} Link;

/* The variables are the first nodes. */
typedef struct {
    const Problem *problem;
    int width, height;
    Node nodes[MOST_NODES];
    int node_count;
    int node_of[MOST_LINKS]; /* by constraint; −1 for one that has no node */
    Link links[2 * MOST_LINKS];
    int link_count;
} GraphLayout;

bool graph_can_be_drawn(const Problem *problem);
/* Lays out the lab's problem, for which graph_can_be_drawn must be true. */
void lay_out_graph(GraphLayout *layout, const Lab *lab, int width, int height);

#endif
