#include "benchmarks/optimized/paths.h"

#include <string.h>

const hrv_path *hrv_path_at(size_t index) {
    static const hrv_path portable = {"portable", "optimized portable", &hrv_portable_kernels};
#ifdef __x86_64__
    static const hrv_path avx2 = {"avx2", "optimized avx2", &hrv_avx2_kernels};
    if (index == 1 && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
        __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt"))
        return &avx2;
#endif
    return index == 0 ? &portable : NULL;
}

const hrv_path *hrv_path_choose(const char *name) {
    size_t index = 0;
    while (hrv_path_at(index + 1) && !(name && strcmp(name, hrv_path_at(index)->name) == 0))
        index++;
    return hrv_path_at(index);
}
