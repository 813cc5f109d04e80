/* Clusters of solutions as islands, whose areas are in proportion to their sizes.
 *
 * Dashed outlines show the clusters as they were before constraints were added and variables fixed.
 * Each of today's clusters lies in the one that it came from. Distances on the page mean nothing.
 */
#ifndef VIEW_DIAGRAMS_ISLANDS_H
#define VIEW_DIAGRAMS_ISLANDS_H

#include "view/widgets/panel.h"

/* `exact` must be listed. */
void draw_islands(Scene scene, const Exact *exact, Canvas canvas, Pane *pane);

#endif
