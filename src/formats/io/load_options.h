/* What a reader is told, and what it may tell back. */
#ifndef FORMATS_IO_LOAD_OPTIONS_H
#define FORMATS_IO_LOAD_OPTIONS_H

#include "base/machine.h"
#include "problem/document.h"

#define FORMATS(X)                                                                                 \
    X(FORMAT_AUTO, "auto")                                                                         \
    X(FORMAT_CNF, "cnf")                                                                           \
    X(FORMAT_GRAPH, "col")                                                                         \
    X(FORMAT_KNUTH, "sat")                                                                         \
    X(FORMAT_FORMULA, "formula")                                                                   \
    X(FORMAT_ALGEBRA, "algebra")                                                                   \
    X(FORMAT_XCSP, "xcsp")                                                                         \
    X(FORMAT_RECORDING, "recording")                                                               \
    X(FORMAT_EDGES, "edges")     /* a list of them, whose first line is no count */                \
    X(FORMAT_COUNTED, "counted") /* the same, after a line that counts the vertices and the edges  \
                                  */

typedef enum { FORMATS(AS_ENUMERATOR) } Format;

typedef struct {
    Format format;
    uint32_t colours;       /* for a graph; 0 when not given */
    bool colours_are_spare; /* so that it is no mistake if this is not a graph */
    bool is_for_counting;   /* so that it is a warning if the file asks for another count */
    FactorMode factors;     /* for a typed problem */
    bool has_old_rules;     /* the same; see TextMode */
    bool may_be_empty;      /* one that has been edited down to its comments */
    Bytes *commands;        /* optional: gets those of a recording */
    const Machine *machine; /* optional: it may cancel the loading */
} LoadOptions;

enum { MAX_NOTES = 4 };

/* Warnings about input that could be read all the same. */
typedef struct {
    Phrase lines[MAX_NOTES];
    uint32_t count;
    bool has_more;
    bool may_be_misread;       /* a typed formula's: it may not say what was meant */
    size_t first_command_line; /* of a recording; 0 for any other file */
} Notes;

static inline Phrase notes_left_out(const Notes *notes)
{
    return phrase("there are more warnings than these %u", notes->count);
}

#endif
