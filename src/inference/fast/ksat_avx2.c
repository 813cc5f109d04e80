/* The K-SAT loops again, twice as wide. */
#ifdef __x86_64__
#define SIMD_WIDTH 4
#define KSAT_LOOPS ksat_avx2_loops
#include "inference/fast/ksat_loops_body.h"
#else
#include "inference/fast/ksat_loops.h"
#endif
