#include "formats/graphs/graph.h"

#include <inttypes.h>

#include "formats/graphs/colouring.h"
#include "formats/io/file.h"

static Slice after_comments(Slice text)
{
    for (;;) {
        text = slice_trim(text);
        if (take_prefix(&text, "/*"))
            while (text.length > 0 && !take_prefix(&text, "*/"))
                text = slice_skip(text, 1);
        else if (slice_starts_with(text, "//") || slice_starts_with(text, "#"))
            take_until(&text, '\n');
        else
            return text;
    }
}

/* Does the text start with "KEYWORD [NAME] BRACKET", as in "graph G {"? The {} or {'weight': 1}
 * that networkx writes after an edge does not count. */
static bool opens_with(Slice text, const char *keywords, char bracket)
{
    const Slice start = slice_clip(text, 200);
    Slice inside = start;
    Slice head = take_until(&inside, bracket);
    const bool has_bracket = head.length < start.length;
    return has_bracket && slice_is_among(take_word(&head), keywords) &&
           !slice_contains(slice_trim(head), "\n") && !slice_starts_with(inside, "}") &&
           !slice_starts_with(inside, "'");
}

/* The name of a format that is not read, or NULL. */
static const char *foreign_format(const Reader *reader)
{
    const Slice text = after_comments(reader->text);
    if (opens_with(text, "graph|digraph|strict", '{'))
        return "Graphviz's DOT";
    if (opens_with(text, "graph", '[') || has_extension(reader->name, ".gml"))
        return "GML";
    if (slice_is_among(first_word(text), "*vertices|*network"))
        return "Pajek's format";
    if (slice_starts_with(text, ">>sparse6<<") || has_extension(reader->name, ".s6") ||
        (slice_starts_with(text, ":") && first_word(text).length == text.length))
        return "sparse6, a relative of graph6";
    if (slice_starts_with(text, "{") && slice_contains(text, "\"nodes\""))
        return "JSON";
    return NULL;
}

bool declares_graph(const Reader *reader)
{
    return is_matrix_market(reader->text) || slice_starts_with(reader->text, ">>graph6<<") ||
           has_extension(reader->name, ".g6|.edges|.edgelist") ||
           (has_separate_counts(reader->text) && !has_extension(reader->name, ".sat")) ||
           foreign_format(reader);
}

static bool read_any_dialect(Colouring *graph)
{
    const Reader *const reader = graph->reader;
    if (reader->options.format == FORMAT_EDGES || reader->options.format == FORMAT_COUNTED)
        return read_edge_list(graph);
    if (is_matrix_market(reader->text))
        return read_matrix_market(graph);
    if (is_graph6(reader->text) || has_extension(reader->name, ".g6"))
        return read_graph6(graph);
    return is_dimacs_graph(reader) ? read_dimacs_graph(graph) : read_edge_list(graph);
}

bool read_graph(Reader *reader)
{
    Colouring graph = {.reader = reader};
    const char *const foreign = foreign_format(reader);
    if (foreign)
        return READ_FAIL(reader,
                         "this is a graph in %s, which cavity does not read; save it as a list of "
                         "edges, with two vertices on each line",
                         foreign);
    if (reader->options.colours == 0)
        return READ_FAIL(reader, "this is a graph; say how many colours to use with --colors Q");
    reader->builder.values_are_colours = true;
    if (!builder_range(&reader->builder, 1, reader->options.colours, &graph.colours) ||
        !read_any_dialect(&graph))
        return false;
    if (graph.loops > 0)
        reader_note(reader, graph.loop_line,
                    phrase("%" PRId64 " self-loop%s dropped, since no colouring allows one",
                           graph.loops, plural((uint64_t)graph.loops)));
    if (graph.weight_line > 0)
        reader_note(reader, graph.weight_line,
                    phrase("weights are ignored: this is plain colouring"));
    return true;
}
