/* DIMACS graphs, to be coloured: "p edge VERTICES EDGES", then a line "e U V" for each edge and
 * perhaps "f V COLOUR…" for the colours a vertex may take. */
#include <inttypes.h>
#include <stdlib.h>

#include "formats/reader.h"

typedef struct {
    Reader *reader;
    Domain colours;
    size_t header_line;
    int64_t declared_vertices, declared_edges;
    int64_t edge_lines, loops;
    size_t loop_line, weight_line, surplus_line;
    VECTOR(bool) is_listed; /* by vertex: it has had an f line */
} Graph;

static bool read_header(Graph *graph, Slice line)
{
    Reader *const reader = graph->reader;
    if (graph->header_line > 0)
        return READ_FAIL(
            reader, "a second 'p' header, after the one on line %zu; are these two files joined?",
            graph->header_line);
    if (slice_is_any_case(take_word(&line), "cnf"))
        return READ_FAIL(reader, "this is a CNF formula, not a graph");
    if (!parse_integer(take_word(&line), &graph->declared_vertices) ||
        !parse_integer(take_word(&line), &graph->declared_edges) || graph->declared_vertices < 0 ||
        graph->declared_edges < 0)
        return READ_FAIL(reader,
                         "the header must read 'p edge VERTICES EDGES', with two whole numbers");
    graph->header_line = reader->line;
    return builder_grow_to(&reader->builder, graph->declared_vertices, graph->colours);
}

static bool read_vertex(Graph *graph, Slice *line, Variable *v)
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

static bool read_edge(Graph *graph, Slice line)
{
    Variable u = 0;
    Variable v = 0;
    if (!read_vertex(graph, &line, &u) || !read_vertex(graph, &line, &v))
        return false;
    Slice extra = take_word(&line);
    double weight = 0;
    if (parse_real(extra, &weight)) {
        graph->weight_line = graph->weight_line > 0 ? graph->weight_line : graph->reader->line;
        extra = take_word(&line);
    }
    if (extra.length > 0 && !is_dimacs_comment(extra))
        return READ_FAIL(graph->reader, "unexpected '%.*s' after the edge", QUOTED(extra));
    graph->edge_lines++;
    if (u != v)
        return builder_differ(&graph->reader->builder, u, v);
    if (graph->loops++ == 0)
        graph->loop_line = graph->reader->line;
    return true;
}

static bool read_allowed_colours(Graph *graph, Slice line)
{
    Reader *const reader = graph->reader;
    Variable v = 0;
    if (!read_vertex(graph, &line, &v))
        return false;
    while (graph->is_listed.count <= v)
        if (!VECTOR_PUSH(&graph->is_listed, false))
            return out_of_memory(reader->builder.error);
    if (graph->is_listed.items[v])
        return READ_FAIL(reader, "vertex %u has a second f line; list all its colours on one",
                         v + 1);
    graph->is_listed.items[v] = true;

    bool listed[MAX_DOMAIN] = {false};
    Value allowed[MAX_DOMAIN];
    Table table = {.polarity = TUPLES_ALLOWED, .tuples = allowed};
    for (Slice word = take_word(&line); word.length > 0 && !is_dimacs_comment(word);
         word = take_word(&line)) {
        int64_t colour = 0;
        if (!parse_integer(word, &colour) || colour < 1)
            return READ_FAIL(reader, "expected a colour, numbered from 1, but found '%.*s'",
                             QUOTED(word));
        if (colour > reader->options.colours && graph->surplus_line == 0)
            graph->surplus_line = reader->line;
        if (colour <= reader->options.colours && !listed[colour - 1]) {
            listed[colour - 1] = true;
            allowed[table.count++] = (Value)(colour - 1);
        }
    }
    return builder_table(&reader->builder, &v, 1, table);
}

static bool read_line(Graph *graph, Slice kind, Slice line)
{
    if (slice_is_any_case(kind, "p"))
        return read_header(graph, line);
    if (slice_is_any_case(kind, "e"))
        return read_edge(graph, line);
    if (slice_is_any_case(kind, "f"))
        return read_allowed_colours(graph, line);
    if (slice_is(kind, "n") && graph->weight_line == 0)
        graph->weight_line = graph->reader->line;
    /* Vertex weights, and how the graph was drawn or generated, do not bear on colouring. */
    if (slice_is(kind, "n") || slice_is(kind, "d") || slice_is(kind, "v") || slice_is(kind, "x"))
        return true;
    return READ_FAIL(graph->reader,
                     "expected a line that starts with e, f, n, p or c, but found '%.*s'",
                     QUOTED(kind));
}

static void note_oddities(const Graph *graph)
{
    Reader *const reader = graph->reader;
    const int64_t distinct = names_count(&reader->builder.differing);
    const int64_t declared = graph->declared_edges;
    if (graph->loops > 0)
        reader_note(reader, graph->loop_line,
                    phrase("%" PRId64 " self-loop%s dropped, since no colouring allows one",
                           graph->loops, plural((uint64_t)graph->loops)));
    if (graph->weight_line > 0)
        reader_note(reader, graph->weight_line,
                    phrase("weights are ignored: this is plain colouring"));
    if (graph->surplus_line > 0)
        reader_note(reader, graph->surplus_line,
                    phrase("colours above --colors %u cannot be used", reader->options.colours));
    if (graph->header_line == 0)
        return;
    /* Published files count each edge once or twice, whichever way they list it. */
    if (declared != graph->edge_lines && declared != distinct && declared != 2 * distinct &&
        declared != graph->edge_lines - graph->loops)
        reader_note(reader, graph->header_line,
                    phrase("the header declares %" PRId64 " edges, but the file has %" PRId64
                           "; all are used",
                           declared, graph->edge_lines));
    if (builder_variable_count(&reader->builder) > graph->declared_vertices)
        reader_note(reader, graph->header_line,
                    phrase("the header declares %" PRId64
                           " vertices, but the edges use %u; all are used",
                           graph->declared_vertices, builder_variable_count(&reader->builder)));
}

bool read_dimacs_graph(Reader *reader)
{
    Graph graph = {.reader = reader};
    if (reader->options.colours == 0)
        return READ_FAIL(reader, "this is a graph; say how many colours to use with --colors Q");
    if (!builder_range(&reader->builder, 1, reader->options.colours, &graph.colours))
        return false;
    reader->builder.values_are_colours = true;
    bool done = true;
    for (Slice line; done && next_line(reader, &line);) {
        const Slice kind = take_word(&line);
        done = kind.length == 0 || is_dimacs_comment(kind) || read_line(&graph, kind, line);
    }
    free(graph.is_listed.items);
    if (!done)
        return false;
    note_oddities(&graph);
    return graph.header_line > 0 || graph.edge_lines > 0 ||
           READ_FAIL(reader, "there is no 'p edge' header and no edge");
}
