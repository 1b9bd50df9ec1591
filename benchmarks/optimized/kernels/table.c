#include "benchmarks/optimized/kernels/lanes.h"

const hrv_kernels FAST(kernels) = {
#define KERNEL_NAME(name) .name = FAST(name),
#include "analysis/kernels.def"
};
