#include "numerics/moments.h"
#include "numerics/spectrum.h"
#include "numerics/transform.h"

/* Removes the mean, applies the periodic Hann window, pads with zeros to m, and returns sum w^2. */
static double taper(const hrv_curve *samples, double *padded, size_t m) {
    const size_t n = samples->n;
    const double mean = hrv_mean(samples->y, n);
    double window_power = 0;
    for (size_t j = 0; j < n; j++) {
        const double w = (1 - cos(2 * M_PI * (double)j / (double)n)) / 2;
        padded[j] = (samples->y[j] - mean) * w;
        window_power += w * w;
    }
    for (size_t j = n; j < m; j++)
        padded[j] = 0;
    return window_power;
}

hrv_status hrv_periodogram(const hrv_curve *samples, double hz, hrv_curve *spectrum) {
    if (samples->n < 2)
        return HRV_TOO_SHORT;
    size_t m = 2;
    while (m < samples->n)
        m *= 2;
    double *padded = fftw_alloc_real(m);
    fftw_complex *bins = fftw_alloc_complex(m / 2 + 1);
    fftw_plan plan = padded && bins ? hrv_plan_forward(m, padded, bins) : NULL;
    const hrv_status status = plan ? hrv_curve_reserve(spectrum, m / 2 + 1) : HRV_NO_MEMORY;
    if (status == HRV_OK) {
        const double window_power = taper(samples, padded, m);
        fftw_execute(plan);
        for (size_t k = 0; k <= m / 2; k++) {
            const double sides = k == 0 || k == m / 2 ? 1 : 2;
            const double power = hrv_square(bins[k][0]) + hrv_square(bins[k][1]);
            hrv_curve_add(spectrum, (double)k * hz / (double)m,
                          sides * power / (hz * window_power));
        }
    }
    hrv_plan_free(plan);
    fftw_free(bins);
    fftw_free(padded);
    return status;
}
