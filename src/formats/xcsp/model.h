/* What XCSP 2 and XCSP3 share: domains, and constraints turned into tables.
 *
 * The constraints are read twice. The first pass only adds up the work, so that an instance that is
 * too large is refused at once and not after minutes of tabulating. */
#ifndef FORMATS_XCSP_MODEL_H
#define FORMATS_XCSP_MODEL_H

#include "formats/xcsp/expression.h"
#include "formats/xcsp/xml.h"

/* A small file can ask for much of each, so each has a limit. */
typedef enum {
    WORK_TUPLES, /* examined; one of a long expression counts as several */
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
    size_t spendings; /* to know when to ask the machine */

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
/* Refuses any but the `known` ones: "id|note". */
bool model_check_attributes(Model *model, const Element *element, const char *known);
/* False past the limit, or when the machine cancels. */
bool model_spend(Model *model, Work kind, double amount);
/* The same check, for work that will be charged as it is done. */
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
/* The same, for the one that stands in `expression`. */
bool model_add_expression(Model *model);
/* The predicate that these parts spell, as in PREDICATE(model, slice_of("ne("), a, …). */
#define PREDICATE(model, ...)                                                                      \
    model_predicate_of(model, (const Slice[]){__VA_ARGS__}, LENGTH(((const Slice[]){__VA_ARGS__})))
bool model_predicate_of(Model *model, const Slice *parts, size_t count);
/* For the parsed expression, when it has too many tuples to try them all. `is_taken` says whether
 * it allows or forbids few enough. */
bool model_large_sum(Model *model, bool *is_taken);
/* On `scope`. Tuples are written "(1,2)(3,*)" or "1 2|3 4", or as a domain for one variable. */
bool model_relation(Model *model, Slice tuples, Polarity polarity);
/* Of names or expressions, separated by spaces. Any number may take an exception: "0,1". */
bool model_all_different(Model *model, Slice list, Slice exceptions);

bool read_xcsp2(Model *model, const Element *instance);
bool read_xcsp3(Model *model, const Element *instance);

#endif
