#include "lab/timeline/naming.h"

bool variable_read(const Problem *problem, Slice name, Variable *v, Error *error)
{
    uint32_t matches = 0;
    *v = problem_find_variable(problem, name);
    for (Variable u = 0, exact = *v; exact == NO_VARIABLE && u < names_count(&problem->names); u++)
        if (slices_equal_any_case(names_get(&problem->names, u), name))
            *v = matches++ == 0 ? u : NO_VARIABLE;
    return *v != NO_VARIABLE || FAIL(error, "there is no variable '%.*s'; the first is %s",
                                     QUOTED(name), variable_title(problem, 0).text);
}

bool value_read(const Problem *problem, Variable v, Slice text, Value *x, Error *error)
{
    int64_t label = slice_is_any_case(text, "true") || slice_is_any_case(text, "t");
    const bool is_word = label || slice_is_any_case(text, "false") || slice_is_any_case(text, "f");
    *x = (is_word && is_boolean(problem)) || parse_label(problem, v, text, &label)
             ? problem_find_value(problem, v, label)
             : NO_VALUE;
    const Value last = (Value)(domain_size(problem, v) - 1);
    Phrase choices = value_title(problem, v, 0);
    for (Value y = 1; y < MIN(last, 8) && has_symbols(problem, v); y++)
        phrase_add(&choices, ", %s", value_title(problem, v, y).text);
    return *x != NO_VALUE ||
           FAIL(error, "%s can be %s %s %s%s", variable_title(problem, v).text, choices.text,
                last > (has_symbols(problem, v) ? 8 : 1) ? "to" : "or",
                value_title(problem, v, last).text,
                text.length > 0 ? phrase(", not '%.*s'", QUOTED(text)).text : "; say which");
}

bool constraint_read(const Problem *problem, Slice text, Constraint *c, Error *error)
{
    Slice digits = text;
    int64_t number = 0;
    take_prefix(&digits, "c");
    if (!parse_integer(digits, &number) || number < 1 || number > problem->constraint_count)
        return FAIL(error, "there is no %s '%.*s'; the last is number %u", constraint_noun(problem),
                    QUOTED(text), problem->constraint_count);
    *c = (Constraint)number - 1;
    return true;
}

bool edge_between(const Problem *problem, Constraint c, Variable v, Edge *edge, Error *error)
{
    FOR_EDGES (e, problem, c) {
        *edge = e;
        if (variable_at(problem, e) == v)
            return true;
    }
    return FAIL(error, "%s is not in %s %u", variable_title(problem, v).text,
                constraint_noun(problem), c + 1);
}

Variable variable_search(const Problem *problem, Slice part, Variable from)
{
    const uint32_t n = names_count(&problem->names);
    for (uint32_t k = 1; k <= n && part.length > 0; k++)
        if (slice_contains_any_case(names_get(&problem->names, (from + k) % n), part))
            return (from + k) % n;
    return NO_VARIABLE;
}
