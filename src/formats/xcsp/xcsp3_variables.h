/* XCSP3's variables and arrays, and its shorthand for lists of them: "x[1..3][] y". */
#ifndef FORMATS_XCSP_XCSP3_VARIABLES_H
#define FORMATS_XCSP_XCSP3_VARIABLES_H

#include "formats/xcsp/model.h"

enum { MAX_DIMENSIONS = 8 };

typedef struct {
    uint32_t dimensions; /* 0 for a single variable */
    uint32_t sizes[MAX_DIMENSIONS];
    const Element *element; /* the one that gives its domains */
} Array;

typedef struct {
    Model *model;
    Names ids;
    VECTOR(Array) arrays; /* by id */
    Names domain_ids;
    VECTOR(Domain) domains; /* by number in `domain_ids` */
} Declarations;

/* A <var> or an <array>. */
bool declare(Declarations *declarations, const Element *element);
/* Appends the list to `out` with its shorthand written out, one space after each item. */
bool expand_list(Declarations *declarations, Slice list, Bytes *out);
/* The rows and columns of a piece of an array, such as "x[2][][0..3]". */
bool matrix_shape(Declarations *declarations, Slice item, size_t *rows, size_t *columns);
void declarations_free(Declarations *declarations);

#endif
