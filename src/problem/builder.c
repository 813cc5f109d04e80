#include "problem/builder.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "problem/graph.h"
#include "problem/kind.h"
#include "problem/table.h"

static bool check_domain_size(Builder *builder, size_t count)
{
    if (count == 0)
        return FAIL(builder->error, "a domain has no value");
    if (count > MAX_DOMAIN)
        return FAIL(builder->error, "a domain of %zu values is over the limit of %d", count,
                    MAX_DOMAIN);
    return true;
}

static bool add_domain(Builder *builder, const Label *labels, size_t count, bool is_symbolic,
                       Domain *domain)
{
    if (!check_domain_size(builder, count))
        return false;
    Label marked[MAX_DOMAIN + 1];
    marked[0] = is_symbolic;
    memcpy(marked + 1, labels, count * sizeof *labels);
    const Slice key = {(const char *)marked, (count + 1) * sizeof *labels};
    if (names_find(&builder->domain_keys, key, domain))
        return true;
    if (builder->labels.count + count > MAX_VARIABLES)
        return FAIL(builder->error, "the distinct domains pass the limit of %d values",
                    MAX_VARIABLES);
    if (!names_intern(&builder->domain_keys, key, domain) ||
        !VECTOR_RESERVE(&builder->labels, count) || !VECTOR_RESERVE(&builder->first_label, 2) ||
        !VECTOR_PUSH(&builder->is_symbolic, is_symbolic))
        return out_of_memory(builder->error);

    builder->first_label.items[builder->first_label.count++] = (uint32_t)builder->labels.count;
    for (size_t k = 0; k < count; k++)
        builder->labels.items[builder->labels.count++] = labels[k];
    /* One entry past the count ends the last domain's range. */
    builder->first_label.items[builder->first_label.count] = (uint32_t)builder->labels.count;
    return true;
}

bool builder_domain(Builder *builder, const Label *labels, size_t count, Domain *domain)
{
    return add_domain(builder, labels, count, false, domain);
}

bool builder_symbolic_domain(Builder *builder, const Label *labels, size_t count, Domain *domain)
{
    for (size_t k = 0; k < count; k++)
        if (labels[k] < 0 || (uint32_t)labels[k] >= names_count(&builder->symbols))
            return FAIL(builder->error, "there is no symbol number %d", labels[k]);
    return add_domain(builder, labels, count, true, domain);
}

bool builder_range(Builder *builder, Label first, uint32_t count, Domain *domain)
{
    if (!check_domain_size(builder, count))
        return false;
    Label labels[MAX_DOMAIN];
    for (uint32_t k = 0; k < count; k++)
        labels[k] = first + (Label)k;
    return builder_domain(builder, labels, count, domain);
}

bool builder_grow_to(Builder *builder, int64_t variable_count, Domain domain)
{
    if (variable_count <= builder_variable_count(builder))
        return true;
    if (variable_count > MAX_VARIABLES)
        return FAIL(builder->error, "%" PRId64 " variables are over the limit of %d",
                    variable_count, MAX_VARIABLES);

    const size_t more = (size_t)variable_count - builder->domain.count;
    const uint32_t *const first = builder->first_label.items + domain;
    builder->slots += (uint64_t)more * (first[1] - first[0]);
    if (builder->slots > MAX_SLOTS)
        return FAIL(builder->error, "the variables' values pass the limit of %d in all", MAX_SLOTS);
    if (!VECTOR_RESERVE(&builder->domain, more) || !VECTOR_RESERVE(&builder->latest_edge, more))
        return out_of_memory(builder->error);
    for (size_t k = 0; k < more; k++) {
        builder->domain.items[builder->domain.count++] = domain;
        builder->latest_edge.items[builder->latest_edge.count++] = NO_EDGE;
    }
    return true;
}

/* Checked here, once, so that every output can print a name as it stands. */
static bool check_name(Slice name, Error *error)
{
    if (name.length == 0)
        return FAIL(error, "a variable has no name");
    if (name.length > MAX_NAME_BYTES)
        return FAIL(error, "the name '%.*s' is over the limit of %d bytes", QUOTED(name),
                    MAX_NAME_BYTES);
    for (Slice rest = name; rest.length > 0;) {
        const Rune rune = take_rune(&rest);
        if (rune == RUNE_INVALID)
            return FAIL(error, "the name '%.*s' is not UTF-8; save the file as UTF-8",
                        QUOTED(name));
        if (rune_is_control(rune) || rune == ' ')
            return FAIL(error, "the name '%.*s' holds the %s U+%04X", QUOTED(name),
                        rune == ' ' ? "space" : "control character", rune);
    }
    return true;
}

bool builder_named(Builder *builder, Slice name, Domain domain, Variable *v)
{
    if (names_find(&builder->names, name, v))
        return true;
    if (!check_name(name, builder->error) ||
        !may_go_on_at(builder->machine, builder->domain.count, builder->error) ||
        !builder_grow_to(builder, (int64_t)builder_variable_count(builder) + 1, domain))
        return false;
    return names_intern(&builder->names, name, v) || out_of_memory(builder->error);
}

bool builder_symbol(Builder *builder, Slice name, Label *label)
{
    uint32_t number = 0;
    if (!check_name(name, builder->error))
        return false;
    if (parse_integer(name, &(int64_t){0}) || slice_contains(name, "="))
        return FAIL(builder->error, "'%.*s' cannot be a symbolic value", QUOTED(name));
    if (!names_intern(&builder->symbols, name, &number))
        return out_of_memory(builder->error);
    *label = (Label)number;
    return true;
}

static bool add_edge(Builder *builder, Variable v, bool negated)
{
    builder->edge_slots += builder_domain_size(builder, v);
    if (builder->literal_at.count >= MAX_EDGES)
        return FAIL(builder->error, "the constraints pass the limit of %d literals in all",
                    MAX_EDGES);
    if (builder->edge_slots > MAX_SLOTS)
        return FAIL(builder->error, "the messages would pass the limit of %d values in all",
                    MAX_SLOTS);
    builder->latest_edge.items[v] = (Edge)builder->literal_at.count;
    return VECTOR_PUSH(&builder->literal_at, literal_of(v, !negated)) ||
           out_of_memory(builder->error);
}

/* The edge that joins v to the constraint being added, or NO_EDGE. */
static Edge open_edge_of(const Builder *builder, Variable v)
{
    const Edge e = builder->latest_edge.items[v];
    const bool is_open = e >= builder->open_edge && e < builder->literal_at.count;
    return is_open && builder->literal_at.items[e] / 2 == v ? e : NO_EDGE;
}

static bool close_constraint(Builder *builder, ConstraintKind kind)
{
    if (builder->kind.count >= MAX_CONSTRAINTS)
        return FAIL(builder->error, "the constraints pass the limit of %d", MAX_CONSTRAINTS);
    if (!may_go_on_at(builder->machine, builder->kind.count, builder->error))
        return false;
    if (kind == KIND_TAUTOLOGY)
        builder->literal_at.count = builder->open_edge;
    if (!VECTOR_PUSH(&builder->kind, kind) ||
        !VECTOR_PUSH(&builder->first_edge, builder->open_edge))
        return out_of_memory(builder->error);
    builder->open_edge = (Edge)builder->literal_at.count;
    builder->open_is_tautology = false;
    return true;
}

bool builder_literal(Builder *builder, Variable v, bool negated)
{
    const Edge earlier = open_edge_of(builder, v);
    if (earlier == NO_EDGE)
        return add_edge(builder, v, negated);
    builder->open_is_tautology |= builder->literal_at.items[earlier] != literal_of(v, !negated);
    return true;
}

bool builder_end_clause(Builder *builder)
{
    return close_constraint(builder, builder->open_is_tautology ? KIND_TAUTOLOGY : KIND_CLAUSE);
}

bool builder_tautology(Builder *builder)
{
    return close_constraint(builder, KIND_TAUTOLOGY);
}

bool builder_add(Builder *builder, ConstraintKind kind, Literal *literals, uint32_t count)
{
    if (kinds[kind]->simplify && !kinds[kind]->simplify(literals, &count))
        return builder_tautology(builder);
    for (uint32_t k = 0; k < count; k++)
        if (!builder_literal(builder, literals[k] / 2, literals[k] % 2 == 0))
            return false;
    return count == 0 || kind == KIND_CLAUSE ? builder_end_clause(builder)
                                             : close_constraint(builder, kind);
}

/* When the two domains are not the same, "differ" becomes a table that forbids each pair of equal
 * labels. */
static bool differ_by_table(Builder *builder, const Variable scope[2])
{
    Value shared[2 * MAX_DOMAIN];
    Table table = {.polarity = TUPLES_FORBIDDEN, .tuples = shared};
    for (Value x = 0; x < builder_domain_size(builder, scope[0]); x++) {
        Value *const pair = shared + 2 * (size_t)table.count;
        pair[0] = x;
        pair[1] =
            find_label(builder_labels(builder, scope[1]), builder_domain_size(builder, scope[1]),
                       builder_labels(builder, scope[0])[x]);
        table.count += pair[1] != NO_VALUE;
    }
    return builder_table(builder, scope, 2, table);
}

bool builder_differ(Builder *builder, Variable u, Variable v)
{
    const Variable pair[2] = {MIN(u, v), MAX(u, v)};
    const uint32_t known = names_count(&builder->differing);
    uint32_t number = 0;
    if (!names_intern(&builder->differing, (Slice){(const char *)pair, sizeof pair}, &number))
        return out_of_memory(builder->error);
    if (number < known)
        return true;
    if (u == v || builder->domain.items[u] != builder->domain.items[v])
        return differ_by_table(builder, pair);
    return add_edge(builder, u, false) && add_edge(builder, v, false) &&
           close_constraint(builder, KIND_DIFFER);
}

static bool pad_tables(Builder *builder)
{
    while (builder->table.count < builder->kind.count)
        if (!VECTOR_PUSH(&builder->table, (Table){0}))
            return out_of_memory(builder->error);
    return true;
}

/* Gives each distinct variable of the scope an edge, and notes where each column went. */
static bool add_scope(Builder *builder, const Variable *scope, TableShape *shape)
{
    for (uint32_t k = 0; k < shape->given_arity; k++) {
        if (open_edge_of(builder, scope[k]) == NO_EDGE) {
            if (!add_edge(builder, scope[k], false))
                return false;
            shape->sizes[shape->arity++] = builder_domain_size(builder, scope[k]);
        }
        shape->column[k] = open_edge_of(builder, scope[k]) - builder->open_edge;
    }
    return true;
}

static bool add_table(Builder *builder, const TableShape *shape, Table given)
{
    Table table = {0};
    if (!pad_tables(builder) || !VECTOR_RESERVE(&builder->table, 1) ||
        !table_normalise(given, shape, &table))
        return out_of_memory(builder->error);
    builder->table.items[builder->table.count++] = table;
    builder->table_entries += (uint64_t)table.count * shape->arity;
    if (builder->table_entries > MAX_TABLE_ENTRIES)
        return FAIL(builder->error, "the tables pass the limit of %d entries in all",
                    MAX_TABLE_ENTRIES);
    const bool forbids_nothing = table.polarity == TUPLES_FORBIDDEN && table.count == 0;
    return close_constraint(builder, forbids_nothing ? KIND_TAUTOLOGY : KIND_TABLE);
}

bool builder_table(Builder *builder, const Variable *scope, uint32_t arity, Table table)
{
    uint32_t *const memory = calloc(2 * (size_t)arity + 1, sizeof *memory);
    if (!memory)
        return out_of_memory(builder->error);
    TableShape shape = {.given_arity = arity, .column = memory, .sizes = memory + arity};
    const bool added = add_scope(builder, scope, &shape) && add_table(builder, &shape, table);
    free(memory);
    return added;
}

static void free_indexes(Builder *builder)
{
    names_free(&builder->domain_keys);
    names_free(&builder->differing);
    free(builder->latest_edge.items);
    *builder = (Builder){.error = builder->error, .machine = builder->machine};
}

Problem *builder_finish(Builder *builder)
{
    Problem *const problem = calloc(1, sizeof *problem);
    if (!problem || !VECTOR_PUSH(&builder->first_edge, builder->open_edge) ||
        (builder->table.count > 0 && !pad_tables(builder))) {
        free(problem);
        builder_discard(builder);
        out_of_memory(builder->error);
        return NULL;
    }
    *problem = (Problem){
        .has_colours = builder->values_are_colours,
        .variable_count = builder_variable_count(builder),
        .constraint_count = (uint32_t)builder->kind.count,
        .edge_count = builder->open_edge,
        .domain = builder->domain.items,
        .names = builder->names,
        .first_label = builder->first_label.items,
        .labels = builder->labels.items,
        .is_symbolic = builder->is_symbolic.items,
        .symbols = builder->symbols,
        .kind = builder->kind.items,
        .first_edge = builder->first_edge.items,
        .table = builder->table.items,
        .literal_at = builder->literal_at.items,
        .planted = builder->planted,
        .document = builder->document,
    };
    free_indexes(builder);
    if (graph_index(problem, builder->machine))
        return problem;
    problem_free(problem);
    explain_failure(builder->machine, builder->error);
    return NULL;
}

void builder_discard(Builder *builder)
{
    for (size_t k = 0; k < builder->table.count; k++)
        free(builder->table.items[k].tuples);
    free(builder->labels.items);
    free(builder->first_label.items);
    free(builder->is_symbolic.items);
    names_free(&builder->symbols);
    names_free(&builder->names);
    free(builder->domain.items);
    free(builder->kind.items);
    free(builder->first_edge.items);
    free(builder->table.items);
    free(builder->literal_at.items);
    free(builder->planted);
    document_free(&builder->document);
    free_indexes(builder);
}

Problem *builder_finish_if(Builder *builder, bool is_built)
{
    if (is_built)
        return builder_finish(builder);
    builder_discard(builder);
    return NULL;
}
