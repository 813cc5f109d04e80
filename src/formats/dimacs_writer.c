#include "formats/dimacs_writer.h"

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
        FOR_EDGES (e, problem, c)
            fprintf(out, satisfying(problem, e) ? "%u " : "-%u ", variable_at(problem, e) + 1);
        fputs(problem->kind[c] == KIND_TAUTOLOGY ? "1 -1 0\n" : "0\n", out);
    }
}

void dimacs_write(FILE *out, const Problem *problem)
{
    if (problem->family == FAMILY_SAT)
        write_cnf(out, problem);
    else
        write_graph(out, problem);
}
