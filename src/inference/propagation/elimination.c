#include "inference/propagation/elimination.h"

#include <string.h>

#include "problem/check.h"

typedef uint64_t Word;

static Word *row_of(const ParityMatrix *matrix, uint32_t row)
{
    return matrix->bits + row * matrix->words;
}

static bool bit_of(const Word *row, uint32_t column)
{
    return row[column / 64] >> column % 64 & 1;
}

/* Leaf removal: while some variable occurs in just one equation, removes that equation. Notes the
 * size of the core that is left, and returns how many equations were removed. */
static uint32_t remove_leaves(Elimination *result, const Problem *problem)
{
    uint32_t *const degrees = POOL_SCRATCH(&result->pool, uint32_t, problem->variable_count);
    Variable *const leaves = POOL_SCRATCH(&result->pool, Variable, problem->variable_count);
    bool *const is_removed = POOL_SCRATCH(&result->pool, bool, problem->constraint_count);
    uint32_t count = 0;
    uint32_t removed = 0;
    for (Variable v = 0; !result->pool.failed && v < problem->variable_count; v++)
        if ((degrees[v] = degree(problem, v)) == 1)
            leaves[count++] = v;
    while (count > 0) {
        const Variable leaf = leaves[--count];
        FOR_INCIDENCES (at, problem, leaf) {
            if (is_removed[at->constraint])
                continue;
            is_removed[at->constraint] = true;
            removed++;
            FOR_EDGES (e, problem, at->constraint)
                if (--degrees[variable_at(problem, e)] == 1)
                    leaves[count++] = variable_at(problem, e);
        }
    }
    for (Variable v = 0; !result->pool.failed && v < problem->variable_count; v++)
        result->core_variables += degrees[v] > 0;
    for (Constraint c = 0; !result->pool.failed && c < problem->constraint_count; c++)
        result->core_equations += !is_removed[c] && arity(problem, c) > 0;
    return removed;
}

static bool is_given(const Value *fixed, Variable v)
{
    return fixed && fixed[v] != NO_VALUE;
}

/* A variable that has a value goes to the right-hand side. */
static void fill(const ParityMatrix *matrix, const Problem *problem, const Value *fixed)
{
    const uint32_t n = problem->variable_count;
    memset(matrix->bits, 0, matrix->words * matrix->rows * sizeof(Word));
    for (Constraint c = 0; c < problem->constraint_count; c++) {
        Word side = problem->kind[c] == KIND_XOR;
        FOR_EDGES (e, problem, c) {
            const Variable v = variable_at(problem, e);
            side ^= falsifying(problem, e);
            if (is_given(fixed, v))
                side ^= fixed[v];
            else
                row_of(matrix, c)[v / 64] |= (Word)1 << v % 64;
        }
        row_of(matrix, c)[n / 64] |= side << n % 64;
    }
}

static void add_row(Word *restrict to, const Word *restrict from, size_t first, size_t end)
{
    for (size_t w = first; w < end; w++)
        to[w] ^= from[w];
}

/* Gauss–Jordan elimination, which returns the rank. Afterwards row k is the only one that has the
 * variable `pivots[k]`. */
static uint32_t reduce(const ParityMatrix *matrix, uint32_t n, const Machine *machine)
{
    uint32_t rank = 0;
    for (Variable v = 0; v < n && rank < matrix->rows; v++) {
        uint32_t found = rank;
        while (found < matrix->rows && !bit_of(row_of(matrix, found), v))
            found++;
        if (found == matrix->rows)
            continue;
        if (found != rank)
            add_row(row_of(matrix, rank), row_of(matrix, found), v / 64, matrix->words);
        for (uint32_t row = 0; row < matrix->rows; row++)
            if (row != rank && bit_of(row_of(matrix, row), v))
                add_row(row_of(matrix, row), row_of(matrix, rank), v / 64, matrix->words);
        matrix->pivots[rank++] = v;
        if (machine)
            machine_poll(machine);
    }
    return rank;
}

bool parity_is_within(const Problem *problem, double budget)
{
    return (double)problem->variable_count * problem->constraint_count <= budget;
}

bool parity_matrix_create(ParityMatrix *matrix, const Problem *problem, Pool *pool)
{
    *matrix = (ParityMatrix){.words = problem->variable_count / 64 + 1,
                             .rows = problem->constraint_count};
    matrix->bits = POOL_SCRATCH(pool, Word, matrix->words * matrix->rows);
    matrix->pivots = POOL_SCRATCH(pool, Variable, problem->variable_count);
    return !pool->failed;
}

/* Every free variable that is no pivot is made false. If some row reads 0 = 1, the check fails. */
bool parity_solve(ParityMatrix *matrix, const Problem *problem, const Value *fixed,
                  const Machine *machine, Value *solution)
{
    const uint32_t n = problem->variable_count;
    fill(matrix, problem, fixed);
    matrix->rank = reduce(matrix, n, machine);
    for (Variable v = 0; v < n; v++)
        solution[v] = is_given(fixed, v) ? fixed[v] : false;
    for (uint32_t k = 0; k < matrix->rank; k++)
        solution[matrix->pivots[k]] = bit_of(row_of(matrix, k), n);
    return check_solution(problem, solution);
}

/* A pivot whose row has no other variable has the same value in all solutions. */
static void find_backbone(Elimination *result, const ParityMatrix *matrix, uint32_t n)
{
    for (uint32_t k = 0; k < matrix->rank; k++) {
        int ones = 0;
        for (size_t w = 0; w < matrix->words; w++)
            ones += __builtin_popcountll(row_of(matrix, k)[w]);
        result->is_constant[matrix->pivots[k]] = ones == 1 + bit_of(row_of(matrix, k), n);
        result->backbone += result->is_constant[matrix->pivots[k]];
    }
}

bool eliminate(Elimination *result, const Problem *problem, double budget, Error *error)
{
    const uint32_t n = problem->variable_count;
    const double size = (double)n * problem->constraint_count;
    ParityMatrix matrix;
    *result = (Elimination){0};
    if (!parity_is_within(problem, budget))
        return FAIL(
            error,
            "over budget: elimination needs a matrix of %.2g bits; --budget %.0f allows that", size,
            size / ELIMINATION_BUDGET + 1);
    result->solution = POOL_SCRATCH(&result->pool, Value, n);
    result->is_constant = POOL_SCRATCH(&result->pool, bool, n);
    const uint32_t removed = remove_leaves(result, problem);
    if (!parity_matrix_create(&matrix, problem, &result->pool))
        return out_of_memory(error);

    if (!parity_solve(&matrix, problem, NULL, NULL, result->solution))
        result->solution = NULL;
    find_backbone(result, &matrix, n);
    result->rank = matrix.rank;
    result->solution_bits = n - result->rank;
    /* Each removed equation is independent of those left after it, so the core's rank is rank −
     * removed. */
    result->cluster_bits = result->core_variables - (result->rank - removed);
    return true;
}
