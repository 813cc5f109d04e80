#include "formats/typed.h"

#include <stdlib.h>
#include <string.h>

#include "formats/io/source.h"
#include "formats/typed/document_text.h"
#include "problem/builder.h"

static bool is_numeric(Slice text)
{
    for (size_t k = 0; k < text.length; k++)
        if (!strchr("0123456789-/; \t", text.start[k]))
            return false;
    return true;
}

static bool add_numbers(Builder *builder, Slice text)
{
    enum { LARGEST = 100000 };
    Domain boolean = 0;
    bool is_open = false;
    bool done = builder_range(builder, 0, 2, &boolean);
    while (done && (text = slice_trim(text)).length > 0) {
        const bool is_break = take_prefix(&text, "/") || take_prefix(&text, ";");
        const bool negated = !is_break && take_prefix(&text, "-");
        int64_t number = 0;
        if (!is_break && (!parse_integer(take_digits(&text), &number) || number > LARGEST))
            return FAIL(builder->error, "expected a variable's number, from 1 to %d", LARGEST);
        if (number > 0)
            done = builder_grow_to(builder, number, boolean) &&
                   builder_literal(builder, (Variable)number - 1, negated);
        else if (is_open)
            done = builder_end_clause(builder);
        is_open = number > 0;
    }
    return done && (!is_open || builder_end_clause(builder));
}

/* Removes "file:line:" and the quoted line with its caret from the error. At the prompt there is no
 * file to name, and no room for more lines. */
static void shorten(Error *error)
{
    Slice rest = slice_of(error->text);
    take_until(&rest, ' ');
    const Slice cause = take_until(&rest, '\n');
    *error = phrase("%.*s", WHOLE(cause));
}

Problem *typed_formula(Slice text, bool has_old_rules, Notes *notes, Error *error)
{
    Bytes bytes = {0};
    Problem *problem = NULL;
    if ((bytes_add(&bytes, text) || out_of_memory(error)) &&
        source_clean("formula", &bytes, error)) {
        const Slice clean = bytes_text(&bytes);
        Builder builder = {.error = error};
        if (is_numeric(clean))
            problem = builder_finish_if(&builder, add_numbers(&builder, clean));
        else if (!(problem = load_bytes("formula", clean,
                                        options_for((TextMode){.has_old_rules = has_old_rules}),
                                        notes, error)))
            shorten(error);
    }
    free(bytes.items);
    return problem;
}

Problem *load_typed(Slice text, bool has_old_rules, Notes *notes, Error *error)
{
    Problem *const problem = load_bytes(
        "-e", text, options_for((TextMode){.has_old_rules = has_old_rules}), notes, error);
    return problem || slice_trim(text).length == 0 || !is_numeric(text)
               ? problem
               : typed_formula(text, has_old_rules, notes, error);
}

Problem *reload_typed(Slice text, const Document *document, TextMode reading, Notes *notes,
                      Error *error)
{
    Problem *const problem = load_bytes("text", text, options_for(reading), notes, error);
    if (!problem) {
        Slice place = slice_of(error->text);
        take_prefix(&place, "text:");
        const Phrase row = phrase("%.*s", QUOTED(take_digits(&(Slice){place.start, place.length})));
        shorten(error);
        *error = slice_trim(text).length == 0
                     ? phrase("nothing would be left; t types a new formula")
                     : phrase("in row %s of the new text: %s", row.text, error->text);
        return NULL;
    }
    const bool is_unchanged = slices_equal(text, bytes_text(&document->text));
    problem->document.has_crlf = document->has_crlf;
    problem->document.original.count = 0;
    if (!is_unchanged || bytes_append(&problem->document.original, document->original.items,
                                      document->original.count))
        return problem;
    problem_free(problem);
    out_of_memory(error);
    return NULL;
}

static bool add_edge(Builder *builder, const Problem *problem, Slice text)
{
    Domain colours = 0;
    Variable ends[2];
    const Slice first = take_word(&text);
    Slice second = take_word(&text);
    if (slice_is(second, "≠") || slice_is(second, "!=") || slice_is(second, "-"))
        second = take_word(&text);
    if (second.length == 0 || slice_trim(text).length > 0 || slices_equal(first, second))
        return FAIL(builder->error, "an edge is two different vertices, such as: 1 2");
    return builder_domain(builder, labels_of(problem, 0), domain_size(problem, 0), &colours) &&
           builder_named(builder, first, colours, &ends[0]) &&
           builder_named(builder, second, colours, &ends[1]) &&
           builder_differ(builder, ends[0], ends[1]);
}

Problem *typed_constraints(const Problem *problem, Slice text, Error *error)
{
    Builder builder = {.error = error, .values_are_colours = true};
    if (!has_only(problem, KIND_CLAUSE))
        return builder_finish_if(&builder, add_edge(&builder, problem, text));
    Problem *const clauses = typed_formula(text, false, &(Notes){0}, error);
    if (!clauses || has_only(clauses, KIND_CLAUSE))
        return clauses;
    problem_free(clauses);
    *error = phrase("only clauses can stand here; $ opens the whole problem in your editor");
    return NULL;
}
