/* The K-SAT loops for any processor. */
#define SIMD_WIDTH 2
#define KSAT_LOOPS ksat_portable_loops
#include "inference/fast/ksat_loops_body.h"

const KsatLoops *ksat_loops(const Machine *machine)
{
#ifdef __x86_64__
    if (!machine->portable && __builtin_cpu_supports("avx2"))
        return &ksat_avx2_loops;
#else
    (void)machine;
#endif
    return &ksat_portable_loops;
}
