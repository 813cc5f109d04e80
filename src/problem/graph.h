/* The variables' side of the factor graph, worked out from the constraints' side. */
#ifndef PROBLEM_GRAPH_H
#define PROBLEM_GRAPH_H

#include "base/machine.h"
#include "problem/problem.h"

/* Fills in slots, incidences, the largest sizes and the family. False when memory runs out, or the
 * machine cancels. */
bool graph_index(Problem *problem, const Machine *machine);

#endif
