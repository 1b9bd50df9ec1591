#include "tests/oracle/measures/parts.h"

#include <stdlib.h>

/* 1e-6 is no binary fraction, so a difference of doubles never equals it, and misses it by far more
 * than this quotient's rounding: comparisons of inputs, and the counts made from them, are exact.
 */
real oracle_tie(void) {
    return quo(num(1), num(1000000));
}

int oracle_order(real a, real b) {
    return real_compare(real_abs(sub(a, b)), oracle_tie()) <= 0 ? 0 : real_compare(a, b);
}

real oracle_nonzero(real spread) {
    if (!spread.undefined && oracle_order(spread, num(0)) == 0)
        return real_undefined(ZERO_VARIANCE);
    return spread;
}

static real fold(real (*operation)(real, real), const real *x, size_t n) {
    real result = n > 0 ? x[0] : real_undefined(TOO_SHORT);
    for (size_t i = 1; i < n; i++)
        result = operation(result, x[i]);
    return result;
}

real oracle_mean(const real *x, size_t n) {
    return quo(fold(add, x, n), num(n));
}

real oracle_least(const real *x, size_t n) {
    return fold(real_min, x, n);
}

real oracle_greatest(const real *x, size_t n) {
    return fold(real_max, x, n);
}

real oracle_squares_about(const real *x, size_t n, real centre) {
    real sum = num(0);
    for (size_t i = 0; i < n; i++)
        sum = add(sum, square(sub(x[i], centre)));
    return sum;
}

real oracle_deviation(const real *x, size_t n, size_t lost) {
    if (n <= lost)
        return real_undefined(TOO_SHORT);
    return real_sqrt(quo(oracle_squares_about(x, n, oracle_mean(x, n)), num(n - lost)));
}

real *oracle_pairs(const oracle_series *series, int sign, size_t *count) {
    real *pairs = oracle_allocate(series->n, sizeof *pairs);
    *count = 0;
    for (size_t i = 1; i < series->n; i++) {
        if (series->follows[i])
            pairs[(*count)++] = add(series->x[i], mul(num(sign), series->x[i - 1]));
    }
    return pairs;
}

static oracle_line no_line(oracle_reason reason) {
    const real none = real_undefined(reason);
    return (oracle_line){none, none, none, none};
}

static oracle_line least_squares(const real *x, const real *y, size_t n) {
    const real mean_x = oracle_mean(x, n), mean_y = oracle_mean(y, n);
    const real sxx = oracle_squares_about(x, n, mean_x);
    real sxy = num(0), squares = num(0);
    for (size_t i = 0; i < n; i++)
        sxy = add(sxy, mul(sub(x[i], mean_x), y[i]));
    oracle_line line = {.slope = quo(sxy, sxx), .largest_residual = num(0)};
    line.intercept = sub(mean_y, mul(line.slope, mean_x));
    for (size_t i = 0; i < n; i++) {
        const real residual = sub(y[i], add(line.intercept, mul(line.slope, x[i])));
        squares = add(squares, square(residual));
        line.largest_residual = real_max(line.largest_residual, real_abs(residual));
    }
    line.slope_error =
        n < 3 ? real_undefined(TOO_SHORT) : real_sqrt(quo(squares, mul(num(n - 2), sxx)));
    return line;
}

oracle_line oracle_power_law(const oracle_curve *curve, double from, double to) {
    if (curve->undefined)
        return no_line(curve->undefined);
    real *x = oracle_allocate(curve->n, sizeof *x), *y = oracle_allocate(curve->n, sizeof *y);
    size_t n = 0;
    for (size_t i = 0; i < curve->n; i++) {
        const double scale = real_to_double(curve->at[i].x);
        if (scale >= from && scale <= to) {
            x[n] = real_ln(curve->at[i].x);
            y[n++] = real_ln(oracle_nonzero(curve->at[i].y));
        }
    }
    const oracle_line line = n < 2 ? no_line(TOO_SHORT) : least_squares(x, y, n);
    free(x);
    free(y);
    return line;
}
