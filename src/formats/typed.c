#include "formats/typed.h"

#include <stdlib.h>
#include <string.h>

#include "formats/formula_lexer.h"
#include "formats/source.h"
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

static Problem *finish(Builder *builder, bool is_built)
{
    if (is_built)
        return builder_finish(builder);
    builder_discard(builder);
    return NULL;
}

/* At the prompt there is no file to name, and no room for a caret under the line. */
static void shorten(Error *error)
{
    Slice rest = slice_of(error->text);
    take_until(&rest, ' ');
    const Slice cause = take_until(&rest, '\n');
    *error = phrase("%.*s", (int)cause.length, cause.start);
}

Problem *typed_formula(Slice text, Error *error)
{
    Bytes bytes = {0};
    Problem *problem = NULL;
    if ((bytes_append(&bytes, text.start, text.length) || out_of_memory(error)) &&
        source_decode("formula", &bytes, error)) {
        const Slice clean = {bytes.items, bytes.count};
        Builder builder = {.error = error};
        if (is_numeric(clean))
            problem = finish(&builder, add_numbers(&builder, clean));
        else if (!(problem = load_bytes("formula", clean, (LoadOptions){.format = FORMAT_FORMULA},
                                        &(Notes){0}, error)))
            shorten(error);
    }
    free(bytes.items);
    return problem;
}

Problem *load_typed(Slice text, Notes *notes, Error *error)
{
    Problem *const problem =
        load_bytes("-e", text, (LoadOptions){.format = FORMAT_FORMULA}, notes, error);
    return problem || slice_trim(text).length == 0 || !is_numeric(text)
               ? problem
               : typed_formula(text, error);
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
    return builder_domain(builder, problem->labels + problem->first_label[problem->domain[0]],
                          domain_size(problem, 0), &colours) &&
           builder_named(builder, first, colours, &ends[0]) &&
           builder_named(builder, second, colours, &ends[1]) &&
           builder_differ(builder, ends[0], ends[1]);
}

Problem *typed_constraints(const Problem *problem, Slice text, Error *error)
{
    Builder builder = {.error = error, .values_are_colours = true};
    if (problem->family == FAMILY_SAT)
        return typed_formula(text, error);
    return finish(&builder, add_edge(&builder, problem, text));
}

static Phrase literal_text(const Problem *problem, Edge e, bool as_number)
{
    const Variable v = variable_at(problem, e);
    return phrase("%s%s",
                  satisfying(problem, e) ? ""
                  : as_number            ? "-"
                                         : "~",
                  (as_number ? variable_name : variable_title)(problem, v).text);
}

static bool is_plain_name(const Problem *problem, Variable v)
{
    const Phrase title = variable_title(problem, v);
    Slice rest = slice_of(title.text);
    return take_token(&rest).kind == TOKEN_NAME && rest.length == 0;
}

bool constraint_as_typed(const Problem *problem, Constraint c, Phrase *text)
{
    const bool is_edge = problem->kind[c] == KIND_DIFFER;
    const bool as_numbers = names_count(&problem->names) == 0;
    bool can_be_typed = is_edge || problem->family == FAMILY_SAT;
    *text = (Phrase){0};
    FOR_EDGES (e, problem, c) {
        can_be_typed &= is_edge || is_plain_name(problem, variable_at(problem, e));
        phrase_join(text, as_numbers || is_edge ? " " : " | ",
                    literal_text(problem, e, as_numbers).text);
    }
    if (arity(problem, c) == 0)
        *text = phrase("%s", problem->kind[c] == KIND_TAUTOLOGY ? "true" : "false");
    return can_be_typed && text->length < sizeof text->text - 60;
}

bool formula_can_hold(const Problem *problem, Error *error)
{
    if (problem->family != FAMILY_SAT)
        return FAIL(error, "only clauses can be saved as a formula; a recording holds any problem");
    for (Variable v = 0; v < problem->variable_count; v++)
        if (!is_plain_name(problem, v))
            return FAIL(
                error,
                "the name '%s' cannot stand in a formula; save it as DIMACS or as a recording",
                variable_title(problem, v).text);
    return true;
}

void formula_write(FILE *out, const Problem *problem)
{
    for (Constraint c = 0; c < problem->constraint_count && !ferror(out); c++) {
        fputs(arity(problem, c) > 0                ? "("
              : problem->kind[c] == KIND_TAUTOLOGY ? "(true"
                                                   : "(false",
              out);
        FOR_EDGES (e, problem, c)
            fprintf(out, "%s%s", e > problem->first_edge[c] ? " | " : "",
                    literal_text(problem, e, false).text);
        fputs(")\n", out);
    }
    for (Variable v = 0; v < problem->variable_count; v++)
        if (degree(problem, v) == 0)
            fprintf(out, "(%s | ~%s)  # in no clause\n", variable_title(problem, v).text,
                    variable_title(problem, v).text);
}
