/* Places for the nodes of a drawing of the factor graph: of all of it if it is small, and otherwise
 * of the part around one variable. Places are those of plot_diagram. */
#ifndef VIEW_DIAGRAMS_NETWORK_H
#define VIEW_DIAGRAMS_NETWORK_H

#include "view/diagrams/graph_layout.h"
#include "view/diagrams/nodes.h"

enum { MOST_NETWORK_NODES = 500, MOST_NETWORK_LINKS = 1000 };

typedef struct {
    uint32_t number; /* of the variable, or of the constraint */
    bool is_constraint;
    Disc disc;
    int depth;  /* in an excerpt: the constraints on the way from the centre, itself included */
    int parent; /* in an excerpt: the node through which it was reached */
} NetworkNode;

/* As in a GraphLayout, an edge of a graph to colour has no node, and a link from each end. */
typedef struct {
    NetworkNode nodes[MOST_NETWORK_NODES];
    int node_count;
    Link links[MOST_NETWORK_LINKS];
    int link_count;
    int centre; /* the node of the selected variable */
    bool is_excerpt;
    bool is_in_rows; /* a dense graph: the variables above, and the constraints below */
} Network;

/* Leaves more room between the nodes if the canvas has no sketch, since cells are coarser. */
void lay_out_network(Network *network, const Lab *lab, Canvas canvas);

/* A node's name. In an excerpt only the centre has one. */
Phrase network_name(Scene scene, const Network *network, int node);
/* Says how much an excerpt shows: "shows 73 of 2100 edges". */
void footer_excerpt(Pane *pane, const Network *network, const Problem *problem);

#endif
