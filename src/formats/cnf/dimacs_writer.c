#include "formats/cnf/dimacs_writer.h"

#include "formats/cnf/planted.h"
#include "problem/kind.h"

static void write_names(FILE *out, const Problem *problem)
{
    for (Variable v = 0; v < names_count(&problem->names); v++)
        fprintf(out, "c %u is %s\n", v + 1, variable_name(problem, v).text);
}

static void write_graph(FILE *out, const Problem *problem)
{
    fprintf(out, "c open it with --colors %u\n", problem->largest_domain);
    fprintf(out, "p edge %u %u\n", problem->variable_count, problem->constraint_count);
    for (Edge e = 0; e < problem->edge_count; e += 2)
        fprintf(out, "e %u %u\n", variable_at(problem, e) + 1, variable_at(problem, e + 1) + 1);
}

static void write_cnf(FILE *out, const Problem *problem)
{
    fprintf(out, "p cnf %u %u\n", problem->variable_count, problem->constraint_count);
    for (Constraint c = 0; c < problem->constraint_count && !ferror(out); c++) {
        fputs(kind_of(problem, c)->dimacs_mark, out);
        FOR_EDGES (e, problem, c)
            fprintf(out, satisfying(problem, e) ? "%u " : "-%u ", variable_at(problem, e) + 1);
        fputs("0\n", out);
    }
}

bool dimacs_can_hold(const Problem *problem)
{
    for (Constraint c = 0; problem->has_truth_values && c < problem->constraint_count; c++)
        if (!kind_of(problem, c)->dimacs_mark)
            return false;
    return problem->has_truth_values ||
           (has_only(problem, KIND_DIFFER) &&
            (problem->common_arity == 2 || problem->constraint_count == 0));
}

static bool is_satisfied(const Problem *problem, Constraint c, const Value *values)
{
    FOR_EDGES (e, problem, c)
        if (values[variable_at(problem, e)] == satisfying(problem, e))
            return true;
    return problem->kind[c] == KIND_TAUTOLOGY;
}

void dimacs_write_residual(FILE *out, const Problem *problem, const Value *values)
{
    uint32_t live = 0;
    for (Constraint c = 0; c < problem->constraint_count; c++)
        live += !is_satisfied(problem, c, values);
    write_names(out, problem);
    for (Variable v = 0; v < problem->variable_count; v++)
        if (values[v] != NO_VALUE)
            fprintf(out, "c fixed %s%u\n", values[v] ? "" : "-", v + 1);
    fprintf(out, "p cnf %u %u\n", problem->variable_count, live);
    for (Constraint c = 0; c < problem->constraint_count && !ferror(out); c++) {
        if (is_satisfied(problem, c, values))
            continue;
        FOR_EDGES (e, problem, c)
            if (values[variable_at(problem, e)] == NO_VALUE)
                fprintf(out, satisfying(problem, e) ? "%u " : "-%u ", variable_at(problem, e) + 1);
        fputs("0\n", out);
    }
}

void dimacs_write(FILE *out, const Problem *problem)
{
    write_names(out, problem);
    planted_write(out, problem, "c");
    if (problem->has_truth_values)
        write_cnf(out, problem);
    else
        write_graph(out, problem);
}
