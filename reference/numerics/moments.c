#include "numerics/moments.h"

double hrv_mean(const double *x, size_t n) {
    double sum = 0;
    for (size_t i = 0; i < n; i++)
        sum += x[i];
    return sum / (double)n;
}

hrv_value hrv_sample_sd(const double *x, size_t n) {
    if (n < 2)
        return hrv_undefined(HRV_TOO_SHORT);
    const double mean = hrv_mean(x, n);
    double sum = 0;
    for (size_t i = 0; i < n; i++)
        sum += hrv_square(x[i] - mean);
    return hrv_defined(sqrt(sum / (double)(n - 1)));
}
