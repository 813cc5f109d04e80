#include "formats/load.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "formats/cnf/planted.h"
#include "formats/cnf/readers.h"
#include "formats/detect.h"
#include "formats/graphs/graph.h"
#include "formats/io/bundle.h"
#include "formats/io/decompress.h"
#include "formats/io/path.h"
#include "formats/io/source.h"
#include "formats/recording.h"
#include "formats/typed/formula.h"
#include "formats/xcsp/xcsp.h"
#include "problem/generate.h"

/* After a reader has failed: could the text be read as a graph, if --colors were given? */
static bool may_be_graph(const Reader *failed)
{
    const LoadOptions options = {.colours = 3, .machine = failed->builder.machine};
    Reader reader = reader_of(failed->name, failed->text, options, &(Notes){0}, &(Error){0});
    const bool is_read = read_graph(&reader);
    builder_discard(&reader.builder);
    return is_read;
}

/* Puts "file:line:" in front of the reader's error, and the advice at the end of its first line. */
static void complete_error(const Reader *reader, const char *advice)
{
    const Error cause = *reader->builder.error;
    Slice quotation = slice_of(cause.text);
    const Slice first = take_until(&quotation, '\n');
    *reader->builder.error =
        phrase("%s:%zu: %.*s%s%s%s", short_path(reader->name).text, MAX(reader->line, 1),
               WHOLE(first), advice, quotation.length > 0 ? "\n" : "", quotation.start);
}

/* "3 vertices (A, B, C) and 3 edges" */
static Phrase contents_of(const Problem *problem)
{
    enum { MOST_NAMED = 6 };
    const uint32_t n = problem->variable_count;
    Phrase names = {0};
    for (Variable v = 0; v < MIN(names_count(&problem->names), MOST_NAMED + 1); v++)
        phrase_join(&names, ", ",
                    v < MOST_NAMED ? phrase("%.*s", QUOTED(names_get(&problem->names, v))).text
                                   : "…");
    return phrase("%u %s%s and %u %s%s", n,
                  !problem->has_colours ? phrase("variable%s", plural(n)).text
                  : n == 1              ? "vertex"
                                        : "vertices",
                  names.length > 0 ? phrase(" (%s)", names.text).text : "",
                  problem->constraint_count, constraint_noun(problem),
                  plural(problem->constraint_count));
}

static bool is_a_problem(const char *name, Slice text, Format format, Error *error)
{
    const char *const language = format == FORMAT_AUTO ? foreign_language(text) : NULL;
    if (slice_trim(text).length == 0)
        return FAIL(error, "%s:1: the input is empty", name);
    if (has_cavity_header(text, "lesson"))
        return FAIL(error, "%s:1: this is a lesson, not a problem; open it with: cavity lesson %s",
                    name, name);
    return !language ||
           FAIL(error,
                "%s:1: this is %s, which cavity does not read; type it as in 'x, y in 1..3; x < "
                "y', or convert it to DIMACS or XCSP",
                name, language);
}

static Problem *parse(const char *name, Slice text, LoadOptions options, Notes *notes, Error *error)
{
    static bool (*const readers[])(Reader * reader) = {
        [FORMAT_CNF] = read_dimacs_cnf,  [FORMAT_GRAPH] = read_graph,
        [FORMAT_KNUTH] = read_knuth,     [FORMAT_FORMULA] = read_formula,
        [FORMAT_XCSP] = read_xcsp,       [FORMAT_RECORDING] = read_recording,
        [FORMAT_EDGES] = read_graph,     [FORMAT_COUNTED] = read_graph,
        [FORMAT_ALGEBRA] = read_formula,
    };
    Reader reader = reader_of(name, text, options, notes, error);
    const bool is_guessed = options.format == FORMAT_AUTO;
    if (!is_a_problem(name, text, options.format, error))
        return NULL;
    const Format format = is_guessed ? detect_format(&reader) : options.format;
    if (!readers[format](&reader)) {
        const bool lacks_colours = is_guessed && format == FORMAT_FORMULA && may_be_graph(&reader);
        complete_error(&reader,
                       lacks_colours ? "; if this is a list of edges, give --colors Q" : "");
        builder_discard(&reader.builder);
        return NULL;
    }
    if (wants_graph(&options) && readers[format] != read_graph)
        reader_note(&reader, 1, phrase("this is not a graph, so --colors is ignored"));
    Problem *const problem =
        format == FORMAT_RECORDING ? finish_recording(&reader) : builder_finish(&reader.builder);
    if (problem && reader.guess.length > 0 && (is_guessed || readers[format] == read_graph))
        problem->read_as = phrase("%s: %s", reader.guess.text, contents_of(problem).text);
    return problem;
}

/* Keeps the file's bytes, so that saving an unchanged typed problem writes the same bytes. */
static void keep_original(Document *document, Bytes *original)
{
    document->has_crlf = slice_contains(bytes_text(original), "\r\n");
    document->original = *original;
    *original = (Bytes){0};
}

static Problem *load_source(const char *name, Bytes *bytes, LoadOptions options, Notes *notes,
                            Error *error)
{
    Problem *problem = NULL;
    Bytes original = {0};
    if (decompress(name, bytes, options.machine, error) &&
        (bytes->count > MAX_DOCUMENT_BYTES || bytes_append(&original, bytes->items, bytes->count) ||
         out_of_memory(error)) &&
        source_clean(name, bytes, error))
        problem = parse(name, bytes_text(bytes), options, notes, error);
    const Slice text = bytes_text(bytes);
    if (problem && document_exists(&problem->document) && !has_cavity_header(text, "recording"))
        keep_original(&problem->document, &original);
    free(original.items);
    if (problem)
        planted_read(problem, text);
    if (problem && options.commands && has_cavity_header(text, "recording")) {
        const Slice commands = recording_commands(text, &notes->first_command_line);
        if (!bytes_add(options.commands, commands)) {
            out_of_memory(error);
            problem_free(problem);
            problem = NULL;
        }
    }
    free(bytes->items);
    return problem;
}

Problem *load_bytes(const char *name, Slice bytes, LoadOptions options, Notes *notes, Error *error)
{
    Bytes copy = {0};
    if (bytes_add(&copy, bytes))
        return load_source(name, &copy, options, notes, error);
    out_of_memory(error);
    return NULL;
}

bool is_meant_as_spec(const char *where)
{
    return access(where, F_OK) != 0 &&
           (generator_of(where) ||
            (strchr(where, ':') && strchr(where, '=') && !strchr(where, '/')));
}

static void ignore_colours(LoadOptions *options, Notes *notes, const char *why)
{
    if (wants_graph(options) && notes->count < MAX_NOTES)
        notes->lines[notes->count++] = phrase("--colors is ignored: %s", why);
    options->colours = 0;
}

Problem *load_problem(const char *where, LoadOptions options, Notes *notes, Error *error)
{
    if (is_meant_as_spec(where)) {
        ignore_colours(&options, notes, "a qcol spec sets them with q=");
        return generate(where, options.machine, error);
    }
    const Bundled *const instance =
        access(where, F_OK) != 0 ? bundled_named("instances", slice_of(where)) : NULL;
    if (instance) {
        ignore_colours(&options, notes, "a built-in instance has its own values");
        return load_bytes(instance->path, bundled_text(instance), options, notes, error);
    }
    Bytes bytes = {0};
    if (source_read(where, &bytes, options.machine, error))
        return load_source(source_name(where), &bytes, options, notes, error);
    free(bytes.items);
    return NULL;
}
