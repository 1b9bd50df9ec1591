/* The one door to FFTW's planner, which is not thread-safe. */
#ifndef HRV_NUMERICS_TRANSFORM_H
#define HRV_NUMERICS_TRANSFORM_H

#include <fftw3.h>
#include <stddef.h>

/* Plans that never depend on timing, so that results repeat to the last bit. NULL when memory runs
 * out. */
fftw_plan hrv_plan_forward(size_t n, double *in, fftw_complex *out);
void hrv_plan_free(fftw_plan plan);

#endif
