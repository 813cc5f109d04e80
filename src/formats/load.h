/* Opening a problem, wherever it comes from and whatever its format. */
#ifndef FORMATS_LOAD_H
#define FORMATS_LOAD_H

#include "base/machine.h"
#include "problem/problem.h"

typedef enum {
    FORMAT_AUTO,
    FORMAT_CNF,
    FORMAT_GRAPH,
    FORMAT_KNUTH,
    FORMAT_FORMULA,
    FORMAT_XCSP,
    FORMAT_RECORDING,
    FORMAT_EDGES,  /* a list of them, whose first line is no count */
    FORMAT_COUNTED /* the same, after a line that counts the vertices and the edges */
} Format;

#define FORMAT_NAMES "auto|cnf|col|sat|formula|xcsp|recording|edges|counted"

typedef struct {
    Format format;
    uint32_t colours;       /* for a graph; 0 when not given */
    bool colours_are_spare; /* so that it is no mistake if this is not a graph */
    bool is_for_counting;   /* so that it is a warning if the file asks for another count */
    Bytes *commands;        /* optional: gets those of a recording */
    const Machine *machine; /* optional: it may cancel the loading */
} LoadOptions;

enum { MAX_NOTES = 4 };

/* Warnings about input that could be read all the same. */
typedef struct {
    Phrase lines[MAX_NOTES];
    uint32_t count;
    size_t first_command_line; /* of a recording; 0 for any other file */
} Notes;

/* "kast:n=100" is more likely a mistyped spec than a missing file. */
bool is_meant_as_spec(const char *where);
/* A file, "-" for standard input, a generator's spec, or the name of a bundled instance. */
Problem *load_problem(const char *where, LoadOptions options, Notes *notes, Error *error);
/* The bytes that a file called `name` would hold. */
Problem *load_bytes(const char *name, Slice bytes, LoadOptions options, Notes *notes, Error *error);

#endif
