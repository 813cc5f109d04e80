#include "formats/typed/document_text.h"

#include <stdlib.h>
#include <string.h>

#include "formats/typed/formula.h"
#include "problem/table.h"

LoadOptions options_for(TextMode reading)
{
    return (LoadOptions){.format = reading.is_algebra ? FORMAT_ALGEBRA : FORMAT_FORMULA,
                         .factors = reading.factors,
                         .has_old_rules = reading.has_old_rules};
}

static Problem *read_again(Slice text, TextMode reading, Notes *notes)
{
    Reader reader = reader_of("text", text, options_for(reading), notes, &(Error){0});
    reader.options.may_be_empty = true;
    return builder_finish_if(&reader.builder, read_formula(&reader));
}

/* The variable of `other` that has v's name, or NO_VARIABLE. */
static Variable namesake(const Problem *problem, Variable v, const Problem *other)
{
    return problem_find_variable(other, slice_of(variable_title(problem, v).text));
}

static bool has_same_values(const Problem *a, Variable u, const Problem *b, Variable v)
{
    return v != NO_VARIABLE && domain_size(a, u) == domain_size(b, v) &&
           memcmp(labels_of(a, u), labels_of(b, v), domain_size(a, u) * sizeof(Label)) == 0;
}

static bool is_same_constraint(const Problem *typed, const Problem *problem, Constraint c)
{
    if (typed->kind[c] != problem->kind[c] ||
        typed->first_edge[c + 1] != problem->first_edge[c + 1])
        return false;
    FOR_EDGES (e, typed, c)
        if (namesake(typed, variable_at(typed, e), problem) != variable_at(problem, e) ||
            satisfying(typed, e) != satisfying(problem, e))
            return false;
    return typed->kind[c] != KIND_TABLE ||
           tables_equal(&typed->table[c], &problem->table[c], arity(typed, c));
}

static bool says_the_same(const Problem *typed, const Problem *problem)
{
    bool is_same = typed->constraint_count == problem->constraint_count;
    for (Variable v = 0; is_same && v < typed->variable_count; v++)
        is_same = has_same_values(typed, v, problem, namesake(typed, v, problem));
    for (Constraint c = 0; is_same && c < typed->constraint_count; c++)
        is_same = is_same_constraint(typed, problem, c);
    return is_same;
}

bool document_attach(Problem *problem, Slice text, TextMode reading, Notes *notes)
{
    *notes = (Notes){0};
    Problem *const typed = read_again(text, reading, notes);
    const bool fits = typed && document_exists(&typed->document) && says_the_same(typed, problem);
    if (fits) {
        const Document old = problem->document;
        problem->document = typed->document;
        typed->document = old;
    }
    problem_free(typed);
    return fits;
}

bool document_whole_text(const Problem *problem, Bytes *text)
{
    const Slice kept = bytes_text(&problem->document.text);
    Problem *const typed = read_again(kept, problem->document.reading, &(Notes){0});
    bool done = typed && bytes_add(text, kept);
    for (Variable v = 0; done && v < problem->variable_count; v++) {
        if (namesake(problem, v, typed) != NO_VARIABLE)
            continue;
        const bool is_in_row = text->count > 0 && text->items[text->count - 1] != '\n';
        const Phrase name = variable_title(problem, v);
        const Phrase line =
            phrase("%s(%s | ~%s)  # in no clause\n", is_in_row ? "\n" : "", name.text, name.text);
        done = bytes_add_string(text, line.text);
    }
    problem_free(typed);
    return done;
}

bool document_write(FILE *out, const Problem *problem)
{
    const Document *const document = &problem->document;
    if (document->original.count > 0) {
        fwrite(document->original.items, 1, document->original.count, out);
        return true;
    }
    Bytes text = {0};
    const bool done = document_whole_text(problem, &text);
    for (Slice rest = bytes_text(&text); done && rest.length > 0;) {
        const Slice row = take_until(&rest, '\n');
        fprintf(out, "%.*s%s", WHOLE(row), document->has_crlf ? "\r\n" : "\n");
    }
    free(text.items);
    return done;
}
