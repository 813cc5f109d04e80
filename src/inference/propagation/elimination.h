/* Solves a system of parity equations, by linear algebra over GF(2).
 *
 * An equation with a variable that occurs nowhere else can always be satisfied last. What is left
 * when no such equation remains is the core. Each solution of the core extends to one cluster. */
#ifndef INFERENCE_PROPAGATION_ELIMINATION_H
#define INFERENCE_PROPAGATION_ELIMINATION_H

#include "base/machine.h"
#include "base/pool.h"
#include "problem/problem.h"

#define ELIMINATION_BUDGET 4e8 /* variables × equations */

typedef struct {
    Pool pool;
    uint32_t rank;
    uint32_t core_variables, core_equations;

    Value *solution; /* NULL if there is none, and then the rest means nothing */
    uint32_t solution_bits, cluster_bits; /* log₂ of how many there are */
    bool *is_constant; /* by variable; the others are true in half the solutions */
    uint32_t backbone;
} Elimination;

/* For a problem of parity equations alone. Free its pool even after a failure. */
bool eliminate(Elimination *result, const Problem *problem, double budget, Error *error);

/* For a run, which takes all its memory before its first step. A row of the matrix has a bit for
 * each variable, and then one for the right-hand side. */
typedef struct {
    uint64_t *bits;
    size_t words; /* in a row */
    uint32_t rows, rank;
    Variable *pivots; /* by row */
} ParityMatrix;

bool parity_is_within(const Problem *problem, double budget);
bool parity_matrix_create(ParityMatrix *matrix, const Problem *problem, Pool *pool);
/* Finds a solution that agrees with `fixed`, if there is one. `fixed` has NO_VALUE for each free
 * variable, or is NULL if all are free. */
bool parity_solve(ParityMatrix *matrix, const Problem *problem, const Value *fixed,
                  const Machine *machine, Value *solution);

#endif
