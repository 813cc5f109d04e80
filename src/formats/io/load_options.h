/* The options that a reader is given, and the warnings that it returns. */
#ifndef FORMATS_IO_LOAD_OPTIONS_H
#define FORMATS_IO_LOAD_OPTIONS_H

#include "base/machine.h"
#include "problem/document.h"

/* "edges" is a list of edges from its first line on. "counted" is a list of edges after a first
 * line that counts the vertices and the edges. */
#define FORMATS(X)                                                                                 \
    X(FORMAT_AUTO, "auto")                                                                         \
    X(FORMAT_CNF, "cnf")                                                                           \
    X(FORMAT_GRAPH, "col")                                                                         \
    X(FORMAT_KNUTH, "sat")                                                                         \
    X(FORMAT_FORMULA, "formula")                                                                   \
    X(FORMAT_ALGEBRA, "algebra")                                                                   \
    X(FORMAT_XCSP, "xcsp")                                                                         \
    X(FORMAT_RECORDING, "recording")                                                               \
    X(FORMAT_EDGES, "edges")                                                                       \
    X(FORMAT_COUNTED, "counted")

typedef enum { FORMATS(AS_ENUMERATOR) } Format;

typedef struct {
    Format format;
    uint32_t colours;           /* for a graph; 0 when not given */
    bool colours_are_inherited; /* `colours` came from an earlier file, so this need not be a graph
                                 */
    bool is_for_counting;       /* warn if the file asks for a projected or a weighted count */
    FactorMode factors;         /* for a typed problem */
    bool has_old_rules;         /* for a typed problem; see TextMode */
    bool may_be_empty;          /* accept a typed problem that has only comments left */
    Bytes *commands;            /* optional: receives a recording's commands */
    const Machine *machine;     /* optional: it may cancel the loading */
} LoadOptions;

enum { MAX_NOTES = 4 };

/* Warnings about input that could be read all the same. */
typedef struct {
    Phrase lines[MAX_NOTES];
    uint32_t count;
    bool has_more;
    bool may_be_misread;       /* a typed formula has warnings, so it may not say what was meant */
    size_t first_command_line; /* of a recording; 0 for any other file */
} Notes;

static inline Phrase notes_left_out(const Notes *notes)
{
    return phrase("there are more warnings than these %u", notes->count);
}

#endif
