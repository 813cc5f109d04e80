/* SID and BSP written plainly: scalar doubles, cached products, every live clause in every sweep.
 * It shares only the problem's arrays with the solver, and is what speed and success are held
 * to. */
#ifndef TESTS_REFERENCE_H
#define TESTS_REFERENCE_H

#include "problem/problem.h"

typedef struct Reference Reference;

typedef struct {
    bool solved;
    uint64_t sweeps, moves;
    double first_sigma, residual_sigma;
    uint32_t residual_free;
} ReferenceResult;

Reference *reference_create(const Problem *problem, uint32_t seed);
void reference_free(Reference *self);
/* One SP sweep. Returns the largest change. */
double reference_sweep(Reference *self);
double reference_sigma(const Reference *self);
ReferenceResult reference_solve(Reference *self, double r, double f, double eps);

#endif
