/* What the readers of XCSP3's structure and of its constraints share. */
#ifndef FORMATS_XCSP_XCSP3_H
#define FORMATS_XCSP_XCSP3_H

#include "formats/xcsp/xcsp3_variables.h"

/* Reification and relaxation are attributes too, and would change what a constraint means. */
#define CONSTRAINT_ATTRIBUTES "id|class|note|circular"

typedef struct {
    Model *model;
    Declarations declarations;
    Bytes argument_text;
    VECTOR(Slice) arguments; /* into argument_text */
    size_t first, count;     /* the arguments in force, which wrap around */
    size_t numbered;         /* those that the template names by number; %... is the rest */

    /* Reused from one constraint to the next. */
    Bytes filled, list, extra, predicate;
    VECTOR(Slice) cells;
} Instance;

/* How many arguments it names by number. */
size_t template_parameters(const Element *element);
/* Leaves the text in `filled`, with the arguments in place of the parameters. */
bool template_fill(Instance *instance, Slice text, const char *separator);
/* The same for a list, whose shorthand is then written out. */
bool template_fill_list(Instance *instance, Slice text, Bytes *list);

bool read_constraint(Instance *instance, const Element *element);

#endif
