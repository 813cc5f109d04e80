#include "formats/graphs/colouring.h"

bool colouring_add_edge(Colouring *graph, Variable u, Variable v)
{
    graph->edge_count++;
    if (u != v)
        return builder_differ(&graph->reader->builder, u, v);
    if (graph->loops++ == 0)
        graph->loop_line = graph->reader->line;
    return true;
}

void colouring_ignore_weight(Colouring *graph)
{
    if (graph->weight_line == 0)
        graph->weight_line = graph->reader->line;
}

bool colouring_take_vertex(Colouring *graph, Slice *line, Variable *v)
{
    const Slice word = take_word(line);
    int64_t number = 0;
    if (word.length == 0)
        return READ_FAIL(graph->reader, "the line ends where a vertex is expected");
    if (!parse_integer(word, &number) || number < 1)
        return READ_FAIL(graph->reader, "expected a vertex, numbered from 1, but found '%.*s'",
                         QUOTED(word));
    *v = (Variable)(number - 1);
    return builder_grow_to(&graph->reader->builder, number, graph->colours);
}
