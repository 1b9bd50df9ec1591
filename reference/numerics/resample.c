#include "numerics/gsl_errors.h"
#include "numerics/spectrum.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_interp.h>

hrv_status hrv_resample(const hrv_series *series, double hz, hrv_curve *samples) {
    const size_t n = series->n;
    if (n < 3)
        return HRV_TOO_SHORT;
    const double *t = series->t;
    const double step_ms = HRV_MS_PER_S / hz;
    const double count = floor((t[n - 1] - t[0] + HRV_TIE_MS) / step_ms) + 1;
    if (count < 2)
        return HRV_TOO_SHORT;
    if (count > HRV_MAX_SAMPLES)
        return HRV_OUT_OF_RANGE;
    if (hrv_curve_reserve(samples, (size_t)count) != HRV_OK)
        return HRV_NO_MEMORY;

    hrv_gsl_return_errors();
    gsl_interp *spline = gsl_interp_alloc(gsl_interp_cspline, n);
    if (!spline)
        return HRV_NO_MEMORY;
    /* The times rise, so only an allocation can fail here. */
    const bool solved = gsl_interp_init(spline, t, series->x, n) == GSL_SUCCESS;
    gsl_interp_accel position = {0};
    for (size_t j = 0; solved && j < (size_t)count; j++) {
        const double time = fmin(t[0] + (double)j * step_ms, t[n - 1]);
        hrv_curve_add(samples, time / HRV_MS_PER_S,
                      gsl_interp_eval(spline, t, series->x, time, &position));
    }
    gsl_interp_free(spline);
    return solved ? HRV_OK : HRV_NO_MEMORY;
}
