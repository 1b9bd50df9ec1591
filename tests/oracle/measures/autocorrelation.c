/* Baevsky & Berseneva, section 2.3: autocorrelation. Pearson's r comes from raw sums, whose
 * cancellation costs some 100 of the 256 bits at worst. */
#include "tests/oracle/measures/parts.h"

#include <stdlib.h>

typedef struct {
    size_t n;
    real a, b, aa, bb, ab;
} pair_sums;

static real pearson(pair_sums s) {
    if (s.n < 3)
        return real_undefined(TOO_SHORT);
    const real n = num(s.n);
    const real deviation_a = quo(real_sqrt(real_abs(sub(mul(n, s.aa), square(s.a)))), n);
    const real deviation_b = quo(real_sqrt(real_abs(sub(mul(n, s.bb), square(s.b)))), n);
    const real covariance = quo(sub(mul(n, s.ab), mul(s.a, s.b)), square(n));
    return quo(covariance, mul(oracle_nonzero(deviation_a), oracle_nonzero(deviation_b)));
}

static pair_sums sums_at_shift(const oracle_series *rr, size_t shift) {
    pair_sums s = {0, num(0), num(0), num(0), num(0), num(0)};
    for (size_t i = shift; i < rr->n; i++) {
        const real a = rr->x[i - shift], b = rr->x[i];
        if (shift != 1 || rr->follows[i])
            s = (pair_sums){s.n + 1,
                            add(s.a, a),
                            add(s.b, b),
                            add(s.aa, square(a)),
                            add(s.bb, square(b)),
                            add(s.ab, mul(a, b))};
    }
    return s;
}

/* sum X_i X_{i+s} for s = 0..N/2, as the transform of the padded series' power: a day's first
 * negative r can lie tens of thousands of shifts out. */
static real *lagged_products(const oracle_series *rr) {
    const size_t size = oracle_power_of_two(rr->n + rr->n / 2 + 1);
    real *re = oracle_allocate(size, sizeof *re), *im = oracle_allocate(size, sizeof *im);
    for (size_t i = 0; i < size; i++) {
        re[i] = i < rr->n ? rr->x[i] : num(0);
        im[i] = num(0);
    }
    oracle_fourier(re, im, size);
    for (size_t k = 0; k < size; k++) {
        re[k] = quo(add(square(re[k]), square(im[k])), num(size));
        im[k] = num(0);
    }
    oracle_fourier(re, im, size);
    free(im);
    return re;
}

void oracle_autocorrelation(const oracle_job *job) {
    const oracle_series *rr = &job->normal;
    const size_t max_shift = oracle_whole_option(job, "max-shift");
    const real cc1 = pearson(sums_at_shift(rr, 1)), negative = real_from_decimal("-1e-9");
    real *products = lagged_products(rr);
    pair_sums s = sums_at_shift(rr, 0);
    const oracle_reason why_none = pearson(s).undefined;
    real cc0 = real_undefined(why_none ? why_none : NEVER_NEGATIVE);
    oracle_curve curve = {0};
    for (size_t shift = 0; rr->n > 0 && shift <= rr->n / 2; shift++) {
        s.ab = products[shift];
        const real r = shift == 1 ? cc1 : pearson(s);
        if (!r.undefined && shift <= max_shift)
            oracle_plot(&curve, num(shift), r);
        if (!r.undefined && cc0.undefined && real_compare(r, negative) < 0)
            cc0 = num(shift);
        const real last = rr->x[rr->n - 1 - shift], first = rr->x[shift];
        s.n--;
        s.a = sub(s.a, last);
        s.aa = sub(s.aa, square(last));
        s.b = sub(s.b, first);
        s.bb = sub(s.bb, square(first));
    }
    free(products);
    oracle_put_curve(job, "baevsky.autocorrelation", curve, why_none);
    oracle_put(job, "baevsky.cc1", cc1);
    oracle_put(job, "baevsky.cc0", cc0);
}
