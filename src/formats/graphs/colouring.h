/* What the readers of graphs share. Each vertex is a variable, whose values are the colours. */
#ifndef FORMATS_GRAPHS_COLOURING_H
#define FORMATS_GRAPHS_COLOURING_H

#include "formats/io/reader.h"

typedef struct {
    Reader *reader;
    Domain colours;
    int64_t edge_count; /* as listed, with repeats and self-loops */
    int64_t loops;
    size_t loop_line, weight_line; /* of the first self-loop and the first weight, or 0 */
} Colouring;

/* A self-loop is counted in `loops`, and adds no constraint. */
bool colouring_add_edge(Colouring *graph, Variable u, Variable v);
void colouring_ignore_weight(Colouring *graph);
/* Takes a vertex's number, counted from 1, off the line. Adds any missing vertices up to it. */
bool colouring_take_vertex(Colouring *graph, Slice *line, Variable *v);

bool read_dimacs_graph(Colouring *graph);
bool read_edge_list(Colouring *graph);
bool read_matrix_market(Colouring *graph);
bool read_graph6(Colouring *graph);

bool is_dimacs_graph(const Reader *reader);
/* Does the text start with "N VERTICES" and "M EDGES", as RandCSPBench's files do? */
bool has_separate_counts(Slice text);
bool is_matrix_market(Slice text);
bool is_graph6(Slice text);

#endif
