/* Places for the nodes of a small graph, such that their distances on the page follow those along
 * the edges (stress majorisation). Trees open out, and loops become rings. */
#ifndef VIEW_DRAW_EMBEDDING_H
#define VIEW_DRAW_EMBEDDING_H

#include "view/draw/plot.h"

enum { MOST_NODES = 64 };

typedef struct {
    int count;
    uint8_t hops[MOST_NODES][MOST_NODES]; /* set 1 for each edge, both ways */
    Point places[MOST_NODES];
} Embedding;

/* Sets `places`, within the unit square and with the longest extent horizontal. */
void embed(Embedding *graph);

#endif
