/* Constraints, written as they would be typed. */
#include "formats/typed/formula_writer.h"
#include "formats/typed/document_text.h"
#include "formats/typed/formula_lexer.h"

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
    return take_token(&rest).kind == TOKEN_NAME && rest.length == 0 &&
           !slice_contains(slice_of(title.text), "{");
}

bool constraint_as_typed(const Problem *problem, Constraint c, Phrase *text)
{
    const bool is_edge = problem->kind[c] == KIND_DIFFER;
    const bool as_numbers = names_count(&problem->names) == 0;
    bool can_be_typed = is_edge || has_only(problem, KIND_CLAUSE);
    *text = (Phrase){0};
    FOR_EDGES (e, problem, c) {
        can_be_typed &= is_edge || is_plain_name(problem, variable_at(problem, e));
        phrase_join(text, as_numbers || is_edge ? " " : " | ",
                    literal_text(problem, e, as_numbers).text);
    }
    if (arity(problem, c) == 0)
        *text = phrase("%s", problem->kind[c] == KIND_TAUTOLOGY ? "true" : "false");
    return can_be_typed && !text->is_cut;
}

bool spell_constraint(const Problem *problem, Constraint c, Bytes *text)
{
    const Phrase any = variable_title(problem, 0);
    Phrase more = problem->kind[c] == KIND_TAUTOLOGY
                      ? phrase("%s | ~%s", any.text, any.text)
                      : phrase("%s", arity(problem, c) > 0 ? "" : "false");
    bool done = problem->kind[c] != KIND_TABLE && bytes_add_string(text, more.text);
    FOR_EDGES (e, problem, c) {
        const char *const joint = problem->kind[c] == KIND_DIFFER ? " != " : " | ";
        more = phrase("%s%s", e > problem->first_edge[c] ? joint : "",
                      literal_text(problem, e, false).text);
        done = done && bytes_add_string(text, more.text);
    }
    return done;
}

bool formula_can_hold(const Problem *problem, Error *error)
{
    if (document_exists(&problem->document))
        return true;
    if (!has_only(problem, KIND_CLAUSE))
        return FAIL(error, "only clauses can be saved as a formula; a recording holds any problem");
    for (Variable v = 0; v < problem->variable_count; v++)
        if (!is_plain_name(problem, v))
            return FAIL(
                error,
                "the name '%s' cannot stand in a formula; save it as DIMACS or as a recording",
                variable_title(problem, v).text);
    return true;
}

bool formula_write(FILE *out, const Problem *problem)
{
    if (document_exists(&problem->document))
        return document_write(out, problem);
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
    return true;
}
