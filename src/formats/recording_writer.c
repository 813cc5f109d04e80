#include "formats/recording.h"

#include "formats/cnf/planted.h"
#include "problem/kind.h"

static void write_variables(FILE *out, const Problem *problem)
{
    const bool has_names = names_count(&problem->names) > 0;
    for (Variable v = 0, end = 0; v < problem->variable_count; v = end) {
        while (end < problem->variable_count && problem->domain[end] == problem->domain[v])
            end++;
        fputs(has_symbols(problem, v) ? "symbolic" : "domain", out);
        for (Value x = 0; x < domain_size(problem, v); x++)
            fprintf(out, " %d", label_of(problem, v, x));
        if (!has_names)
            fprintf(out, "\nvariables %u", end - v);
        for (Variable named = v; has_names && named < end; named++)
            fprintf(out, "%s %s", (named - v) % 10 == 0 ? "\nnames" : "",
                    variable_name(problem, named).text);
        fputc('\n', out);
    }
}

static void write_tuples(FILE *out, const Problem *problem, Constraint c)
{
    const Value *value = problem->table[c].tuples;
    for (uint32_t t = 0; t < problem->table[c].count; t++) {
        fputs(" /", out);
        FOR_EDGES (e, problem, c)
            fprintf(out, " %d", label_of(problem, variable_at(problem, e), *value++));
    }
}

static void write_text(FILE *out, const Document *document)
{
    fprintf(out, "typed %s %.*s\n", document->reading.is_algebra ? "algebra" : "formula",
            QUOTED(choice_name(CHOICES(FACTOR_MODES), document->reading.factors)));
    for (Slice rest = bytes_text(&document->text); rest.length > 0;) {
        const Slice row = take_until(&rest, '\n');
        fprintf(out, "text%s%.*s\n", row.length > 0 ? " " : "", WHOLE(row));
    }
}

void recording_write_problem(FILE *out, const Problem *problem)
{
    const uint32_t symbols = names_count(&problem->symbols);
    const bool is_typed = document_exists(&problem->document);
    uint32_t version = symbols > 0 || is_typed ? 2 : 1;
    for (Constraint c = 0; c < problem->constraint_count; c++)
        version = MAX(version, kind_of(problem, c)->recording_version);
    fprintf(out, "cavity recording %u\n", version);
    planted_write(out, problem, "#");
    fputs(problem->has_colours ? "colours\n" : "", out);
    if (is_typed)
        write_text(out, &problem->document);
    for (uint32_t k = 0; k < symbols; k++)
        fprintf(out, "%s %s%s", k % 10 == 0 ? "symbols" : "", names_get(&problem->symbols, k).start,
                k % 10 == 9 || k + 1 == symbols ? "\n" : "");
    write_variables(out, problem);
    for (Constraint c = 0; c < problem->constraint_count && !ferror(out); c++) {
        fputs(lists_allowed(problem, c) && problem->kind[c] == KIND_TABLE
                  ? "allow"
                  : kind_of(problem, c)->keyword,
              out);
        FOR_EDGES (e, problem, c)
            fprintf(out, satisfying(problem, e) ? " %u" : " -%u", variable_at(problem, e) + 1);
        if (problem->kind[c] == KIND_TABLE)
            write_tuples(out, problem, c);
        fputc('\n', out);
    }
    fputs("commands\n", out);
}
