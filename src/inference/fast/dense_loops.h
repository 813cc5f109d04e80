/* The hot loops of kernel_dense.c. */
#ifndef INFERENCE_FAST_DENSE_LOOPS_H
#define INFERENCE_FAST_DENSE_LOOPS_H

#include "inference/messages/messages.h"

enum {
    DENSE_MIN_K = 3,
    DENSE_MAX_K = 5,
    BATCH = 64, /* clauses that are updated from the same sums */
    UNIT_BITS = 12,
    HALVING = 1 << UNIT_BITS,
    CERTAIN = 1 << 28 /* added to the sum of a literal that is fixed true */
};

/* A probability p is kept as the whole number −log2(p) × HALVING. */
typedef int32_t Log;
typedef uint16_t ShortLog;

/* A batch has the first literal of each of its clauses, then the second of each, and so on. */
typedef struct {
    uint32_t k;
    float rho;
    size_t variable_count;
    Literal *literals;
    ShortLog *warnings; /* 1 − η, beside each literal */
    Log *sums;          /* by literal: π, with the pull */
    /* By variable. A positive pull is added to the plain literal's sum, and the size of a negative
     * one to the negated literal's. */
    Log *pulls;
} DenseArrays;

typedef struct {
    /* Returns the largest change of any η. */
    double (*update)(const DenseArrays *arrays, Span batches);
    /* Each sets every variable's pull. For SP it gets this size. For BP it is this share of the log
     * of the variable's present odds. */
    void (*aim_surveys)(const DenseArrays *arrays, Log size);
    void (*aim_beliefs)(const DenseArrays *arrays, float share);
    void (*decide)(const DenseArrays *arrays, Value *values);
} DenseLoops;

/* The widest version that this processor runs. All of them give the same bits. */
const DenseLoops *dense_loops(const Machine *machine);
/* 1 − η or a pull's weight, as the loops round it. */
Log dense_log(double probability);

#endif
