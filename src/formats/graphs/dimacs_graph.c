/* DIMACS graphs, to be coloured: "p edge VERTICES EDGES", then a line "e U V" for each edge and
 * perhaps "f V COLOUR…" for the colours a vertex may take. RandCSPBench writes the header as two
 * lines, "N VERTICES" and "M EDGES". The PACE challenges write "p tw", and edges without the e. */
#include <inttypes.h>
#include <stdlib.h>

#include "formats/graphs/colouring.h"
#include "formats/graphs/graph.h"
#include "formats/io/file.h"

typedef struct {
    Reader *reader;
    Colouring *colouring;
    size_t header_line;
    int64_t declared_vertices, declared_edges; /* −1 where there is no such count */
    bool has_bare_edges;
    size_t excess_colour_line;
    VECTOR(bool) is_listed; /* by vertex: it has had an f line */
} Graph;

static bool read_header(Graph *graph, Slice line)
{
    Reader *const reader = graph->reader;
    if (graph->header_line > 0)
        return READ_FAIL(
            reader, "a second 'p' header, after the one on line %zu; are these two files joined?",
            graph->header_line);
    const Slice kind = take_word(&line);
    graph->has_bare_edges = slice_is_among(kind, PACE_HEADERS "|edge");
    if (slice_is_any_case(kind, "cnf"))
        return READ_FAIL(reader, "this is a CNF formula, not a graph");
    if (!parse_integer(take_word(&line), &graph->declared_vertices) ||
        !parse_integer(take_word(&line), &graph->declared_edges) || graph->declared_vertices < 0 ||
        graph->declared_edges < 0)
        return READ_FAIL(reader,
                         "the header must read 'p edge VERTICES EDGES', with two whole numbers");
    graph->header_line = reader->line;
    return builder_grow_to(&reader->builder, graph->declared_vertices, graph->colouring->colours);
}

static bool read_count(Graph *graph, Slice line, int64_t *count)
{
    Reader *const reader = graph->reader;
    if (*count >= 0)
        return READ_FAIL(
            reader, "a second count, after the header on line %zu; are these two files joined?",
            graph->header_line);
    if (!parse_integer(slice_trim(line), count) || *count < 0)
        return READ_FAIL(reader, "N and M must each be followed by one whole number");
    graph->header_line = reader->line;
    return builder_grow_to(&reader->builder, graph->declared_vertices, graph->colouring->colours);
}

static bool read_edge(Graph *graph, Slice line)
{
    Variable u = 0;
    Variable v = 0;
    if (!colouring_take_vertex(graph->colouring, &line, &u) ||
        !colouring_take_vertex(graph->colouring, &line, &v))
        return false;
    Slice extra = take_word(&line);
    double weight = 0;
    if (parse_real(extra, &weight)) {
        colouring_ignore_weight(graph->colouring);
        extra = take_word(&line);
    }
    if (extra.length > 0 && !is_dimacs_comment(extra))
        return READ_FAIL(graph->reader, "unexpected '%.*s' after the edge", QUOTED(extra));
    return colouring_add_edge(graph->colouring, u, v);
}

static bool read_allowed_colours(Graph *graph, Slice line)
{
    Reader *const reader = graph->reader;
    Variable v = 0;
    if (!colouring_take_vertex(graph->colouring, &line, &v))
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
        if (colour > reader->options.colours && graph->excess_colour_line == 0)
            graph->excess_colour_line = reader->line;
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
    if (slice_is(kind, "N") || slice_is(kind, "M"))
        return read_count(graph, line,
                          slice_is(kind, "N") ? &graph->declared_vertices : &graph->declared_edges);
    if (slice_is(kind, "n"))
        colouring_ignore_weight(graph->colouring);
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
    const int64_t listed = graph->colouring->edge_count;
    if (graph->excess_colour_line > 0)
        reader_note(reader, graph->excess_colour_line,
                    phrase("colours above --colors %u cannot be used", reader->options.colours));
    /* In published files the header counts each edge once or twice, whether the edge is listed once
     * or twice. None of these counts deserves a warning. */
    if (declared >= 0 && declared != listed && declared != distinct && declared != 2 * distinct &&
        declared != listed - graph->colouring->loops)
        reader_note(reader, graph->header_line,
                    phrase("the header declares %" PRId64 " edges, but the file has %" PRId64
                           "; all are used",
                           declared, listed));
    if (graph->declared_vertices >= 0 &&
        builder_variable_count(&reader->builder) > graph->declared_vertices)
        reader_note(reader, graph->header_line,
                    phrase("the header declares %" PRId64
                           " vertices, but the edges use %u; all are used",
                           graph->declared_vertices, builder_variable_count(&reader->builder)));
}

bool has_separate_counts(Slice text)
{
    return slice_is(take_word(&text), "N") && parse_integer(take_word(&text), &(int64_t){0}) &&
           slice_is(take_word(&text), "M") && parse_integer(take_word(&text), &(int64_t){0});
}

bool is_dimacs_graph(const Reader *reader)
{
    bool has_numbers = false;
    for (Slice rest = reader->text; rest.length > 0 && !has_numbers;) {
        Slice line = take_until(&rest, '\n');
        const Slice kind = take_word(&line);
        const Slice second = take_word(&line);
        const Slice third = take_word(&line);
        has_numbers = parse_integer(kind, &(int64_t){0});
        if (!parse_integer(third, &(int64_t){0}))
            continue;
        if (slice_is_any_case(kind, "e")
                ? parse_integer(second, &(int64_t){0})
                : slice_is_any_case(kind, "p") &&
                      (slice_is_among(second, "edge|edges|col|band") || count_words(line) > 0))
            return true;
    }
    return !has_numbers &&
           (has_extension(reader->name, ".col") || has_separate_counts(reader->text));
}

bool read_dimacs_graph(Colouring *colouring)
{
    Reader *const reader = colouring->reader;
    Graph graph = {
        .reader = reader, .colouring = colouring, .declared_vertices = -1, .declared_edges = -1};
    bool done = true;
    for (Slice line; done && next_line(reader, &line);) {
        if (graph.has_bare_edges && count_words(line) == 2 &&
            parse_integer(first_word(line), &(int64_t){0})) {
            done = read_edge(&graph, line);
            continue;
        }
        const Slice kind = take_word(&line);
        done = kind.length == 0 || is_dimacs_comment(kind) || read_line(&graph, kind, line);
    }
    free(graph.is_listed.items);
    if (!done)
        return false;
    note_oddities(&graph);
    if (graph.header_line == 0)
        reader->guess = phrase("DIMACS edges without a header");
    return graph.header_line > 0 || colouring->edge_count > 0 ||
           READ_FAIL(reader, "there is no 'p edge' header and no edge");
}
