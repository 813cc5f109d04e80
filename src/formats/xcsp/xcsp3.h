/* What the readers of XCSP3's structure and of its constraints share. */
#ifndef FORMATS_XCSP_XCSP3_H
#define FORMATS_XCSP_XCSP3_H

#include "formats/xcsp/xcsp3_variables.h"

/* The attributes that a constraint may have. Others are refused, since those for reification and
 * relaxation would change what it means. */
#define CONSTRAINT_ATTRIBUTES "id|class|note|circular"

typedef struct {
    Model *model;
    Declarations declarations;
    Bytes argument_text;
    VECTOR(Slice) arguments; /* into argument_text */
    size_t first, count;     /* the window of `arguments` for %0, %1, …; it may wrap around */
    size_t numbered;         /* how many the template names by number; %... is the rest */

    /* Reused from one constraint to the next. */
    Bytes filled, list, extra, predicate;
    VECTOR(Slice) cells;
} Instance;

/* How many arguments the template names by number: 3 if its highest is %2. */
size_t template_parameters(const Element *element);
/* Leaves the text in `filled`, with the arguments in place of the parameters. */
bool template_fill(Instance *instance, Slice text, const char *separator);
/* Like template_fill, and then writes the result to `list` with its shorthand expanded. */
bool template_fill_list(Instance *instance, Slice text, Bytes *list);

bool read_constraint(Instance *instance, const Element *element);

#endif
