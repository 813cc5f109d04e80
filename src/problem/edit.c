#include "problem/edit.h"

#include <stdlib.h>

enum { MOST_NEW_NUMBERS = 1000 }; /* a larger jump is probably a typing error */

static bool copy_domain(Builder *builder, const Problem *problem, Variable v, Domain *domain)
{
    return (has_symbols(problem, v) ? builder_symbolic_domain : builder_domain)(
        builder, labels_of(problem, v), domain_size(problem, v), domain);
}

/* The number that a name like "7" or "x7" stands for, or 0. */
static int64_t number_in(const Problem *problem, const Problem *inserted, Variable v)
{
    const Phrase title = variable_name(inserted, v);
    Slice name = slice_of(title.text);
    int64_t number = 0;
    take_prefix(&name, number_prefix(problem));
    return is_digit(name.start[0]) && parse_integer(name, &number) ? number : 0;
}

static bool is_used(const Problem *inserted, Variable v)
{
    return degree(inserted, v) > 0 || names_count(&inserted->names) > 0;
}

/* Finds the variable of `problem` that variable v of `inserted` names, or NO_VARIABLE. "7" finds
 * one called 7, or else x7 or v7. */
static Variable known_as(const Problem *problem, const Problem *inserted, Variable v)
{
    const Variable named =
        problem_find_variable(problem, slice_of(variable_name(inserted, v).text));
    const int64_t number = number_in(problem, inserted, v);
    const Phrase title = phrase("%s%lld", number_prefix(problem), (long long)number);
    return named != NO_VARIABLE || number == 0
               ? named
               : problem_find_variable(problem, slice_of(title.text));
}

/* A problem with numbered variables stays numbered, unless the inserted part has a name that is not
 * a number. */
static bool needs_names(const Problem *problem, const Problem *inserted)
{
    bool has_names = names_count(&problem->names) > 0;
    for (Variable v = 0; inserted && v < inserted->variable_count; v++)
        has_names |= number_in(problem, inserted, v) == 0;
    return has_names;
}

static bool copy_variables(Builder *builder, const Problem *problem, bool has_names)
{
    for (uint32_t k = 0; k < names_count(&problem->symbols); k++)
        if (!builder_symbol(builder, names_get(&problem->symbols, k), &(Label){0}))
            return false;
    for (Variable v = 0; v < problem->variable_count; v++) {
        Domain domain = 0;
        Variable same = 0;
        if (!copy_domain(builder, problem, v, &domain) ||
            !(has_names
                  ? builder_named(builder, slice_of(variable_title(problem, v).text), domain, &same)
                  : builder_grow_to(builder, v + 1, domain)))
            return false;
    }
    return true;
}

static bool place_variables(Builder *builder, const Problem *problem, const Problem *inserted,
                            Variable *places)
{
    const bool has_names = needs_names(problem, inserted);
    for (Variable v = 0; v < inserted->variable_count; v++) {
        const int64_t number = number_in(problem, inserted, v);
        Domain domain = 0;
        places[v] = known_as(problem, inserted, v);
        if (!is_used(inserted, v) || places[v] != NO_VARIABLE)
            continue;
        if (!has_names && number > (int64_t)problem->variable_count + MOST_NEW_NUMBERS)
            return FAIL(builder->error, "%s is far beyond the last variable, %s",
                        variable_title(inserted, v).text,
                        variable_title(problem, problem->variable_count - 1).text);
        places[v] = (Variable)(number - 1);
        if (!copy_domain(builder, inserted, v, &domain) ||
            !(has_names ? builder_named(builder, slice_of(variable_title(inserted, v).text), domain,
                                        &places[v])
                        : builder_grow_to(builder, number, domain)))
            return false;
    }
    return true;
}

/* `places` maps each variable of `from` to its index in the new problem. NULL keeps the indices. */
static bool copy_constraint(Builder *builder, const Problem *from, Constraint c,
                            const Variable *places, Edge flipped, Variable *scope)
{
    const Edge first = from->first_edge[c];
    FOR_EDGES (e, from, c)
        scope[e - first] = places ? places[variable_at(from, e)] : variable_at(from, e);
    if (from->kind[c] == KIND_DIFFER)
        return scope[0] != scope[1] ? builder_differ(builder, scope[0], scope[1])
                                    : FAIL(builder->error, "an edge needs two different vertices");
    if (from->kind[c] == KIND_TABLE)
        return builder_table(builder, scope, arity(from, c), from->table[c]);
    if (from->kind[c] == KIND_TAUTOLOGY)
        return builder_tautology(builder);
    FOR_EDGES (e, from, c)
        scope[e - first] = literal_of(scope[e - first], satisfying(from, e) != (e == flipped));
    return builder_add(builder, from->kind[c], scope, arity(from, c));
}

static bool build(Builder *builder, const Problem *problem, Edit edit, Variable *places,
                  Variable *scope)
{
    const Problem *const inserted = edit.inserted;
    if (!copy_variables(builder, problem, needs_names(problem, inserted)) ||
        (inserted && !place_variables(builder, problem, inserted, places)))
        return false;
    for (Constraint c = 0; c <= problem->constraint_count; c++) {
        for (Constraint k = 0; c == edit.at && inserted && k < inserted->constraint_count; k++)
            if (!copy_constraint(builder, inserted, k, places, NO_EDGE, scope))
                return false;
        const bool stays = c < problem->constraint_count && !(c == edit.at && edit.removes);
        if (stays && !copy_constraint(builder, problem, c, NULL, edit.flipped, scope))
            return false;
    }
    return true;
}

Problem *problem_edit(const Problem *problem, Edit edit, Error *error)
{
    const size_t added = edit.inserted ? edit.inserted->variable_count : 0;
    Variable *const places = calloc(2 * added + problem->largest_arity + 2, sizeof *places);
    Builder builder = {.error = error, .values_are_colours = problem->has_colours};
    const bool built =
        places ? build(&builder, problem, edit, places, places + added) : out_of_memory(error);
    free(places);
    return builder_finish_if(&builder, built);
}
