#ifndef HRV_READERS_UNIT_H
#define HRV_READERS_UNIT_H

#include "readers/decimal.h"

typedef enum { HRV_NO_UNIT, HRV_MS, HRV_S, HRV_US, HRV_NS, HRV_MIN, HRV_H, HRV_SAMPLES } hrv_unit;

/* The names that --unit takes. */
const char *hrv_unit_name(hrv_unit unit);
hrv_unit hrv_unit_named(const char *name);

/* One rounding, so that a whole number of milliseconds is exact. */
static inline double hrv_samples_to_ms(double samples, double hz) {
    return samples * 1000 / hz;
}

/* `hz` counts only for samples. */
double hrv_to_ms(hrv_decimal number, hrv_unit unit, double hz);

#endif
