/* How large a problem may be. docs/formats.md states these; change both together. */
#ifndef PROBLEM_LIMITS_H
#define PROBLEM_LIMITS_H

enum {
    MAX_VARIABLES = 20000000,
    MAX_CONSTRAINTS = 100000000,
    MAX_EDGES = 400000000,        /* places where a variable appears in a constraint */
    MAX_DOMAIN = 10000,           /* values of one variable */
    MAX_SLOTS = 1000000000,       /* values summed over the variables, and over the edges */
    MAX_TABLE_TUPLES = 1000000,   /* in one table, once expanded */
    MAX_TABLE_ENTRIES = 200000000 /* tuples times arity, over all tables */
};

#endif
