/* Borissov, section 1: the six indices. */
#include "tests/oracle/measures/parts.h"

#include <stdlib.h>

enum { SEGMENT = 15 };

/* The sum runs over i = j + 1 .. n + 1, about the mean of all intervals. */
static oracle_curve sigma15_as_printed(const oracle_series *rr) {
    oracle_curve curve = {0};
    const real mean = oracle_mean(rr->x, rr->n);
    for (size_t j = 0; rr->n > SEGMENT && j + SEGMENT <= rr->n; j += SEGMENT) {
        real sum = num(0);
        for (size_t i = j + 1; i <= SEGMENT + 1; i++)
            sum = add(sum, square(sub(rr->x[i - 1], mean)));
        oracle_plot(&curve, num(curve.n + 1), real_sqrt(quo(sum, num(SEGMENT - 1))));
    }
    return curve;
}

static real least_value(const oracle_curve *curve) {
    real least = curve->undefined ? real_undefined(curve->undefined) : curve->at[0].y;
    for (size_t i = 1; i < curve->n; i++)
        least = real_min(least, curve->at[i].y);
    return least;
}

static void put_shares(const oracle_job *job, const oracle_curve *sigma15) {
    static const char *const ids[] = {"borissov.sigma15_share_0_5", "borissov.sigma15_share_5_10",
                                      "borissov.sigma15_share_10_15",
                                      "borissov.sigma15_share_over_15"};
    size_t count[4] = {0};
    for (size_t i = 0; i < sigma15->n; i++) {
        const real sigma = sigma15->at[i].y;
        count[(oracle_order(sigma, num(5)) >= 0) + (oracle_order(sigma, num(10)) >= 0) +
              (oracle_order(sigma, num(15)) > 0)]++;
    }
    const real segments = sigma15->undefined ? real_undefined(TOO_SHORT) : num(sigma15->n);
    for (size_t range = 0; range < 4; range++)
        oracle_put(job, ids[range], percent(num(count[range]), segments));
}

void oracle_borissov(const oracle_job *job) {
    const oracle_series *rr = &job->normal;
    oracle_put(job, "borissov.mean_over_sigma",
               quo(oracle_mean(rr->x, rr->n), oracle_nonzero(oracle_deviation(rr->x, rr->n, 1))));
    size_t count;
    real *increments = oracle_pairs(rr, -1, &count);
    oracle_put(job, "borissov.sigma_ds", oracle_deviation(increments, count, 1));
    free(increments);

    oracle_curve curve = {0};
    for (size_t j = 0; j + SEGMENT <= rr->n; j += SEGMENT)
        oracle_plot(&curve, num(curve.n + 1), oracle_deviation(rr->x + j, SEGMENT, 1));
    const oracle_curve *sigma15 = oracle_put_curve(job, "borissov.sigma15", curve, TOO_SHORT);
    oracle_put(job, "borissov.sigma15_min", least_value(sigma15));
    put_shares(job, sigma15);
    const oracle_curve *printed =
        oracle_put_curve(job, "borissov.sigma15.as_printed", sigma15_as_printed(rr), TOO_SHORT);
    oracle_put(job, "borissov.sigma15_min.as_printed", least_value(printed));
}
