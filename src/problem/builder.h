/* Puts a problem together, one variable and one constraint at a time.
 *
 * Every reader and generator goes through here, so the limits and the clean-up (repeated literals,
 * tautologies, doubled edges) are the same for all.
 * A call that fails explains itself in `error`. */
#ifndef PROBLEM_BUILDER_H
#define PROBLEM_BUILDER_H

#include "base/machine.h"
#include "problem/limits.h"
#include "problem/problem.h"

enum { MAX_NAME_BYTES = 250 };

/* Zero it and set `error`; finish it or discard it. */
typedef struct {
    Error *error;
    const Machine *machine; /* optional: it may cancel the building */
    bool values_are_colours;

    /* Each domain's labels as a string of bytes, so that equal domains are stored once. */
    Names domain_keys;
    VECTOR(Label) labels;
    VECTOR(uint32_t) first_label;
    VECTOR(bool) is_symbolic;
    Names symbols;

    Names names;
    VECTOR(Domain) domain;
    /* By variable: its last edge, which shows at once whether the open constraint has it
     * already. */
    VECTOR(Edge) latest_edge;
    uint64_t slots, edge_slots, table_entries;

    VECTOR(ConstraintKind) kind;
    VECTOR(Edge) first_edge;
    VECTOR(Table) table; /* by constraint, as far as the last table */
    Names differing;     /* pairs of variables that already must differ */

    VECTOR(Literal) literal_at;
    Edge open_edge; /* where the constraint being added starts */
    bool open_is_tautology;

    Value *planted; /* optional, from malloc */
    Document document;
} Builder;

/* `labels` must ascend. */
bool builder_domain(Builder *builder, const Label *labels, size_t count, Domain *domain);
/* Finds or adds a value that has a name. */
bool builder_symbol(Builder *builder, Slice name, Label *label);
bool builder_symbolic_domain(Builder *builder, const Label *labels, size_t count, Domain *domain);
bool builder_range(Builder *builder, Label first, uint32_t count, Domain *domain);

/* A problem's variables are all numbered or all named. */
bool builder_grow_to(Builder *builder, int64_t variable_count, Domain domain);
/* Finds the variable, or adds it with this domain. */
bool builder_named(Builder *builder, Slice name, Domain domain, Variable *v);

bool builder_literal(Builder *builder, Variable v, bool negated);
bool builder_end_clause(Builder *builder);
bool builder_tautology(Builder *builder);
/* Adds a constraint of any kind on Booleans. A variable may occur more than once, and `literals`
 * may be overwritten. */
bool builder_add(Builder *builder, ConstraintKind kind, Literal *literals, uint32_t count);
/* Adds the constraint that u and v take different labels, unless it is there already. */
bool builder_differ(Builder *builder, Variable u, Variable v);
/* Tuples may come in any order and repeat, and so may the variables of the scope. */
bool builder_table(Builder *builder, const Variable *scope, uint32_t arity, Table table);

/* Both leave the builder empty. */
Problem *builder_finish(Builder *builder);
void builder_discard(Builder *builder);
/* builder_finish if `is_built`. Otherwise builder_discard, and NULL. */
Problem *builder_finish_if(Builder *builder, bool is_built);

static inline uint32_t builder_variable_count(const Builder *builder)
{
    return (uint32_t)builder->domain.count;
}

static inline const Label *builder_labels(const Builder *builder, Variable v)
{
    return builder->labels.items + builder->first_label.items[builder->domain.items[v]];
}

static inline Value builder_domain_size(const Builder *builder, Variable v)
{
    const uint32_t *const first = builder->first_label.items + builder->domain.items[v];
    return (Value)(first[1] - first[0]);
}

static inline bool builder_has_symbols(const Builder *builder, Variable v)
{
    return builder->is_symbolic.items[builder->domain.items[v]];
}

#endif
