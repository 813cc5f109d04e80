#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    return fuzz_after(">>graph6<<", FORMAT_GRAPH, data, size);
}
