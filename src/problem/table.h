/* Brings a list of tuples into the one form that the kernels rely on. */
#ifndef PROBLEM_TABLE_H
#define PROBLEM_TABLE_H

#include "problem/problem.h"

typedef struct {
    uint32_t given_arity; /* columns in the tuples as given */
    uint32_t arity;       /* distinct variables among them */
    uint32_t *column;     /* by given column: which distinct variable it is */
    uint32_t *sizes;      /* by distinct variable: the size of its domain */
} TableShape;

/* Makes a table with one column for each distinct variable, and sorted, distinct tuples. It lists
 * the allowed or the forbidden tuples, whichever are fewer. The caller frees the new tuples. False
 * when memory runs out. */
bool table_normalise(Table given, const TableShape *shape, Table *table);

bool tables_equal(const Table *a, const Table *b, uint32_t arity);

/* Counts through all tuples in sorted order, from all zeros. False after the last. */
bool tuple_advance(Value *tuple, const uint32_t *sizes, uint32_t arity);

#endif
