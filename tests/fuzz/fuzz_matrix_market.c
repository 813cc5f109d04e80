#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    return fuzz_after("%%MatrixMarket matrix coordinate real general\n", FORMAT_GRAPH, data, size);
}
