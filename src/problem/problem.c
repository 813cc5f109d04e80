#include "problem/problem.h"

#include "base/width.h"
#include <stdlib.h>

uint32_t labels_below(const Label *labels, uint32_t count, int64_t label)
{
    uint32_t low = 0;
    uint32_t high = count;
    while (low < high) {
        const uint32_t middle = (low + high) / 2;
        if (labels[middle] < label)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

Value find_label(const Label *labels, uint32_t count, int64_t label)
{
    const uint32_t place = labels_below(labels, count, label);
    return place < count && labels[place] == label ? (Value)place : NO_VALUE;
}

Value problem_find_value(const Problem *problem, Variable v, int64_t label)
{
    return find_label(labels_of(problem, v), domain_size(problem, v), label);
}

/* A literal's incidences are in the order of their edges. */
const Incidence *incidence_of(const Problem *problem, Edge e)
{
    Span span = occurrences(problem, problem->literal_at[e]);
    while (span.end - span.first > 1) {
        const uint32_t middle = (span.first + span.end) / 2;
        *(problem->incidences[middle].edge <= e ? &span.first : &span.end) = middle;
    }
    return problem->incidences + span.first;
}

static bool is_numbered(const Problem *problem)
{
    return names_count(&problem->names) == 0;
}

const char *number_prefix(const Problem *problem)
{
    return problem->has_colours ? "v" : "x";
}

Phrase variable_name(const Problem *problem, Variable v)
{
    return is_numbered(problem) ? phrase("%u", v + 1)
                                : phrase("%s", names_get(&problem->names, v).start);
}

Phrase variable_title(const Problem *problem, Variable v)
{
    return is_numbered(problem) ? phrase("%s%u", number_prefix(problem), v + 1)
                                : variable_name(problem, v);
}

Phrase fitted_title(const Problem *problem, Variable v, int width)
{
    return text_fitted(variable_title(problem, v).text, width);
}

Phrase label_text(const Problem *problem, Variable v, Value x)
{
    const Label label = label_of(problem, v, x);
    return has_symbols(problem, v)
               ? phrase("%s", names_get(&problem->symbols, (uint32_t)label).start)
               : phrase("%d", label);
}

bool parse_label(const Problem *problem, Variable v, Slice text, int64_t *label)
{
    uint32_t number = 0;
    if (!has_symbols(problem, v) || !names_find(&problem->symbols, text, &number))
        return parse_integer(text, label);
    *label = number;
    return true;
}

Phrase value_title(const Problem *problem, Variable v, Value x)
{
    if (is_boolean(problem))
        return phrase("%s", x ? "true" : "false");
    return label_text(problem, v, x);
}

Variable problem_find_variable(const Problem *problem, Slice name)
{
    Variable v = NO_VARIABLE;
    if (!is_numbered(problem))
        return names_find(&problem->names, name, &v) ? v : NO_VARIABLE;

    int64_t number = 0;
    take_prefix(&name, number_prefix(problem));
    if (parse_integer(name, &number) && number >= 1 && number <= problem->variable_count)
        v = (Variable)(number - 1);
    return v;
}

const char *constraint_noun(const Problem *problem)
{
    return problem->has_colours && has_only(problem, KIND_DIFFER) ? "edge" : problem->family->noun;
}

static Phrase kind_and_size(const Problem *problem)
{
    const uint32_t n = problem->variable_count;
    const uint32_t m = problem->constraint_count;
    if (problem->has_colours) {
        uint32_t links = 0;
        for (Constraint c = 0; c < m; c++)
            links += problem->kind[c] == KIND_DIFFER;
        return phrase("%u-COL  N %u  c %.2f", problem->largest_domain, n, share(2.0 * links, n));
    }
    if (!problem->has_truth_values || problem->only_kind == KIND_COUNT)
        return phrase("%s  N %u  M %u", problem->family->name, n, m);
    return phrase("%s%s  N %u  α %.2f",
                  problem->common_arity > 0 ? phrase("%u-", problem->common_arity).text : "",
                  problem->family->name, n, share(m, n));
}

Phrase problem_summary(const Problem *problem)
{
    return phrase("%s%s", problem->planted ? "planted " : "", kind_and_size(problem).text);
}

void problem_free(Problem *problem)
{
    if (!problem)
        return;
    for (Constraint c = 0; problem->table && c < problem->constraint_count; c++)
        free(problem->table[c].tuples);
    free(problem->domain);
    free(problem->first_slot);
    free(problem->first_occurrence);
    free(problem->incidences);
    names_free(&problem->names);
    free(problem->first_label);
    free(problem->labels);
    free(problem->is_symbolic);
    names_free(&problem->symbols);
    free(problem->kind);
    free(problem->first_edge);
    free(problem->table);
    free(problem->literal_at);
    free(problem->first_edge_slot);
    free(problem->planted);
    document_free(&problem->document);
    names_free(&problem->warnings);
    free(problem);
}
