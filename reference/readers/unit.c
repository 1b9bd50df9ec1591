#include "readers/unit.h"

#include "base/value.h"

static const struct {
    const char *name;
    int shift; /* to ms: times 10^shift, then times the factor */
    double factor;
} units[] = {
    [HRV_NO_UNIT] = {"", 0, 1}, [HRV_MS] = {"ms", 0, 1},          [HRV_S] = {"s", 3, 1},
    [HRV_US] = {"us", -3, 1},   [HRV_NS] = {"ns", -6, 1},         [HRV_MIN] = {"min", 4, 6},
    [HRV_H] = {"h", 5, 36},     [HRV_SAMPLES] = {"samples", 0, 1}};

const char *hrv_unit_name(hrv_unit unit) {
    return units[unit].name;
}

hrv_unit hrv_unit_named(const char *name) {
    for (size_t unit = 0; unit < HRV_COUNT_OF(units); unit++)
        if (hrv_span_is(hrv_span_of(name), units[unit].name))
            return (hrv_unit)unit;
    return HRV_NO_UNIT;
}

double hrv_to_ms(hrv_decimal number, hrv_unit unit, double hz) {
    const double value = hrv_decimal_value(number, units[unit].shift) * units[unit].factor;
    return unit == HRV_SAMPLES ? hrv_samples_to_ms(value, hz) : value;
}
