/* What XCSP 2 and XCSP3 share: domains, and constraints turned into tables.
 *
 * The constraints are read twice. The first pass only adds up the work, so that an instance that is
 * too large is refused at once and not after minutes of tabulating. */
#ifndef FORMATS_XCSP_MODEL_H
#define FORMATS_XCSP_MODEL_H

#include "formats/xcsp/expression.h"
#include "formats/xcsp/xml.h"

/* A small file can expand into a great deal of work, so each kind of work has a limit. */
typedef enum {
    WORK_TUPLES, /* tuples examined; a tuple of a long expression counts as several */
    WORK_TEXT,   /* bytes written out from templates and shorthand */
    WORK_CONSTRAINTS,
    WORK_KINDS
} Work;

enum { TERMS_PER_TUPLE = 16 };

typedef VECTOR(Variable) Scope;

typedef struct {
    Reader *reader;
    Builder *builder;
    Error *error;
    bool is_counting;
    double work[WORK_KINDS];
    size_t spendings; /* counts calls, so that only some of them check for cancelling */

    /* Reused from one constraint to the next. */
    Scope scope;
    Expression expression;
    VECTOR(Value) tuples;
    VECTOR(int64_t) labels;
    VECTOR(uint32_t) sizes;
    Bytes text;
} Model;

/* Errors from here on are at this element's line. */
static inline void model_enter(Model *model, const Element *element)
{
    model->reader->line = element->line;
}

void model_free(Model *model);
bool model_refuse(Model *model, const Element *element);
bool model_attribute(Model *model, const Element *element, const char *name, Slice *value);
/* Refuses any attribute that is not in `known`, a list such as "id|note". */
bool model_check_attributes(Model *model, const Element *element, const char *known);
/* Adds `amount` to the work. False past the limit, or if the loading is cancelled. */
bool model_spend(Model *model, Work kind, double amount);
/* Checks the limit without adding to the work, for work that will be added as it is done. */
bool model_can_afford(Model *model, Work kind, double amount);
bool model_append(Model *model, Bytes *text, Slice part);
/* "4" or "2..7" */
bool parse_range(Slice text, int64_t *low, int64_t *high);

/* "1 3..5 9" */
bool model_domain(Model *model, Slice text, Domain *domain);
/* "red green" */
bool model_symbolic_domain(Model *model, Slice text, Domain *domain);
bool model_declare(Model *model, Slice name, Domain domain);
/* Fills `scope` from a list of names. */
bool model_scope(Model *model, Slice names);

bool model_predicate(Model *model, Slice expression);
/* Like model_predicate, for the expression that is already in `model->expression`. */
bool model_add_expression(Model *model);
/* The predicate that these parts spell, as in PREDICATE(model, slice_of("ne("), a, …). */
#define PREDICATE(model, ...)                                                                      \
    model_predicate_of(model, (const Slice[]){__VA_ARGS__}, LENGTH(((const Slice[]){__VA_ARGS__})))
bool model_predicate_of(Model *model, const Slice *parts, size_t count);
/* Adds `model->expression` as a table, when it has too many tuples to try them all. If both its
 * allowed and its forbidden tuples are too many to list, nothing is added and `is_taken` is
 * false. */
bool model_large_sum(Model *model, bool *is_taken);
/* Adds a table on `model->scope`. Tuples are written "(1,2)(3,*)" or "1 2|3 4", or as a domain for
 * one variable. */
bool model_relation(Model *model, Slice tuples, Polarity polarity);
/* `list` is names or expressions, separated by spaces. `exceptions`, such as "0,1", are values that
 * any number of them may share. */
bool model_all_different(Model *model, Slice list, Slice exceptions);

bool read_xcsp2(Model *model, const Element *instance);
bool read_xcsp3(Model *model, const Element *instance);

#endif
