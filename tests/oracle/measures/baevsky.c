/* Baevsky & Berseneva, section 2.3: statistics, variational pulsometry and the scattergram. */
#include "tests/oracle/measures/parts.h"

#include <stdlib.h>

static real seconds(real ms) {
    return quo(ms, num(1000));
}

static void put_statistics(const oracle_job *job) {
    const oracle_series *rr = &job->normal;
    const real mean = oracle_mean(rr->x, rr->n), sdnn = oracle_deviation(rr->x, rr->n, 1);
    oracle_put(job, "baevsky.hr", quo(num(60000), mean));
    oracle_put(job, "baevsky.mean", mean);
    oracle_put(job, "baevsky.sdnn", sdnn);
    oracle_put(job, "baevsky.cv", percent(sdnn, mean));

    size_t count, large = 0;
    real *d = oracle_pairs(rr, -1, &count);
    for (size_t i = 0; i < count; i++)
        large += oracle_order(real_abs(d[i]), num(50)) > 0;
    const real none = real_undefined(TOO_SHORT), nn50 = count > 0 ? num(large) : none;
    const real squares = count > 0 ? oracle_squares_about(d, count, num(0)) : none;
    oracle_put(job, "baevsky.sdsd", oracle_deviation(d, count, 1));
    oracle_put(job, "baevsky.rmssd", real_sqrt(quo(squares, num(count))));
    oracle_put(job, "baevsky.rmssd.as_printed", real_sqrt(squares));
    oracle_put(job, "baevsky.nn50", nn50);
    oracle_put(job, "baevsky.pnn50", percent(nn50, num(rr->n)));
    free(d);
}

/* The cloud's deviation along the diagonal (sign +1) or across it (-1). */
static real axis(const oracle_series *rr, int sign) {
    size_t count;
    real *projected = oracle_pairs(rr, sign, &count);
    const real deviation = quo(oracle_deviation(projected, count, 1), real_sqrt(num(2)));
    free(projected);
    return deviation;
}

static void put_rhythmograms(const oracle_job *job) {
    const oracle_series *rr = &job->normal;
    oracle_curve intervalogram = {0}, cloud = {0};
    for (size_t i = 0; i < rr->n; i++) {
        oracle_plot(&intervalogram, seconds(rr->end_ms[i]), rr->x[i]);
        if (rr->follows[i])
            oracle_plot(&cloud, rr->x[i], rr->x[i - 1]);
    }
    oracle_put_curve(job, "baevsky.intervalogram", intervalogram, TOO_SHORT);
    oracle_put_curve(job, "baevsky.scattergram", cloud, TOO_SHORT);
    const real a = axis(rr, +1), b = axis(rr, -1);
    oracle_put(job, "baevsky.crg_a", a);
    oracle_put(job, "baevsky.crg_b", b);
    oracle_put(job, "baevsky.crg_ratio", quo(a, oracle_nonzero(b)));
}

typedef struct {
    real width, origin;
    long first;
    size_t bins, *count;
} histogram;

static long bin_of(const histogram *h, real x) {
    return real_floor(quo(add(sub(x, h->origin), oracle_tie()), h->width)) - h->first;
}

static real centre_of(const histogram *h, size_t bin) {
    return add(h->origin, mul(h->width, num((double)h->first + (double)bin + 0.5)));
}

static real trimmed_scope(const oracle_series *rr, const histogram *h) {
    size_t low = 0, high = h->bins - 1;
    for (size_t rejected = h->count[low]; 100 * rejected < 3 * rr->n;)
        rejected += h->count[++low];
    for (size_t rejected = h->count[high]; 100 * rejected < 3 * rr->n;)
        rejected += h->count[--high];
    real *kept = oracle_allocate(rr->n, sizeof *kept);
    size_t n = 0;
    for (size_t i = 0; i < rr->n; i++) {
        const size_t bin = (size_t)bin_of(h, rr->x[i]);
        if (bin >= low && bin <= high)
            kept[n++] = rr->x[i];
    }
    const real scope = sub(oracle_greatest(kept, n), oracle_least(kept, n));
    free(kept);
    return scope;
}

static real stress_index(real amo, real mo, real scope) {
    const real divisor = seconds(oracle_nonzero(scope));
    if (!mo.undefined && !divisor.undefined && real_compare(mo, num(0)) <= 0)
        return real_undefined(OUT_OF_RANGE);
    return quo(amo, mul(mul(num(2), seconds(mo)), divisor));
}

static void put_pulsometry(const oracle_job *job) {
    const oracle_series *rr = &job->normal;
    const real least = oracle_least(rr->x, rr->n), greatest = oracle_greatest(rr->x, rr->n);
    histogram h = {.width = oracle_option(job, "bin-width"),
                   .origin = oracle_option(job, "bin-origin")};
    if (rr->n > 0) {
        h.first = bin_of(&h, least);
        h.bins = (size_t)bin_of(&h, greatest) + 1;
    }
    const oracle_reason why_none = rr->n > 0 ? OUT_OF_RANGE : TOO_SHORT;
    real mo = real_undefined(why_none), amo = mo, trimmed = mo;
    oracle_curve curve = {0};
    if (h.bins > 0 && h.bins <= (size_t)1 << 22) {
        h.count = oracle_allocate(h.bins, sizeof *h.count);
        for (size_t i = 0; i < rr->n; i++)
            h.count[bin_of(&h, rr->x[i])]++;
        size_t fullest = 0;
        for (size_t bin = 0; bin < h.bins; bin++) {
            oracle_plot(&curve, centre_of(&h, bin), num(h.count[bin]));
            fullest = h.count[bin] > h.count[fullest] ? bin : fullest;
        }
        mo = centre_of(&h, fullest);
        amo = percent(num(h.count[fullest]), num(rr->n));
        trimmed = trimmed_scope(rr, &h);
        free(h.count);
    }
    const real scope = sub(greatest, least);
    oracle_put_curve(job, "baevsky.histogram", curve, why_none);
    oracle_put(job, "baevsky.min", least);
    oracle_put(job, "baevsky.max", greatest);
    oracle_put(job, "baevsky.mo", mo);
    oracle_put(job, "baevsky.amo", amo);
    oracle_put(job, "baevsky.mxdmn", scope);
    oracle_put(job, "baevsky.mxdmn_trimmed", trimmed);
    oracle_put(job, "baevsky.si", stress_index(amo, mo, scope));
    oracle_put(job, "baevsky.si_trimmed", stress_index(amo, mo, trimmed));
    oracle_put(job, "baevsky.si.as_printed",
               mul(mul(quo(amo, num(2)), seconds(mo)), seconds(scope)));
}

void oracle_baevsky(const oracle_job *job) {
    put_statistics(job);
    put_rhythmograms(job);
    put_pulsometry(job);
}
