/* Akulova et al., Materials and Methods: SDNN, RMSSD, DFA, DC and AC. */
#include "tests/oracle/measures/parts.h"

#include <stdlib.h>

/* F(L) with the residuals W - Z into `plain`, and with X - Z into `printed`. */
static void plot_fluctuation(const oracle_series *rr, const oracle_curve *profile, size_t size,
                             oracle_curve *plain, oracle_curve *printed) {
    real *t = oracle_allocate(size, sizeof *t); /* counted from the window's middle */
    for (size_t i = 0; i < size; i++)
        t[i] = num((double)i - (double)(size - 1) / 2);
    const real tt = oracle_squares_about(t, size, num(0));
    real squares = num(0), printed_squares = num(0);
    size_t start = 0;
    for (; start + size <= rr->n; start += size) {
        const oracle_point *w = profile->at + start;
        real sum = num(0), moment = num(0);
        for (size_t i = 0; i < size; i++) {
            sum = add(sum, w[i].y);
            moment = add(moment, mul(t[i], w[i].y));
        }
        const real slope = quo(moment, tt);
        real z = add(quo(sum, num(size)), mul(slope, t[0]));
        for (size_t i = 0; i < size; i++, z = add(z, slope)) {
            squares = add(squares, square(sub(w[i].y, z)));
            printed_squares = add(printed_squares, square(sub(rr->x[start + i], z)));
        }
    }
    oracle_plot(plain, num(size), real_sqrt(quo(squares, num(start))));
    oracle_plot(printed, num(size), real_sqrt(quo(printed_squares, num(start))));
    free(t);
}

static void put_dfa(const oracle_job *job) {
    const oracle_series *rr = &job->normal;
    oracle_curve sums = {0}, plain = {0}, printed = {0};
    for (size_t i = 0; i < rr->n; i++)
        oracle_plot(&sums, num(i + 1), i == 0 ? rr->x[0] : add(sums.at[i - 1].y, rr->x[i]));
    const oracle_curve *profile = oracle_put_curve(job, "akulova.profile", sums, TOO_SHORT);
    const size_t first = oracle_whole_option(job, "dfa-min");
    const size_t last = oracle_whole_option(job, "dfa-max");
    for (size_t size = first; size <= last && 4 * size <= rr->n; size++)
        plot_fluctuation(rr, profile, size, &plain, &printed);
    const oracle_curve *f = oracle_put_curve(job, "akulova.fluctuation", plain, TOO_SHORT);
    const oracle_curve *f_printed =
        oracle_put_curve(job, "akulova.fluctuation.as_printed", printed, TOO_SHORT);
    const double low = (double)first, high = (double)last;
    const double split = (double)oracle_whole_option(job, "dfa-split");
    oracle_put(job, "akulova.dfa_alpha", oracle_power_law(f, low, high).slope);
    oracle_put(job, "akulova.dfa_alpha1", oracle_power_law(f, low, split).slope);
    oracle_put(job, "akulova.dfa_alpha2", oracle_power_law(f, split, high).slope);
    oracle_put(job, "akulova.dfa_alpha.as_printed", oracle_power_law(f_printed, low, high).slope);
}

static bool is_anchor(const oracle_series *rr, size_t i, int direction, real limit, size_t half) {
    for (size_t j = i - half + 1; j < i + half; j++) {
        if (!rr->follows[j])
            return false;
    }
    const real step = real_abs(sub(rr->x[i], rr->x[i - 1]));
    if (real_compare(limit, num(0)) > 0 &&
        oracle_order(step, quo(mul(limit, rr->x[i - 1]), num(100))) > 0)
        return false;
    return oracle_order(rr->x[i], rr->x[i - 1]) == direction;
}

static void put_capacity(const oracle_job *job, int direction, const char *curve_id,
                         const char *id) {
    const oracle_series *rr = &job->normal;
    const size_t width = oracle_whole_option(job, "fragment-width"), half = width / 2;
    const real limit = oracle_option(job, "anchor-limit");
    size_t *anchors = oracle_allocate(rr->n, sizeof *anchors), count = 0;
    for (size_t i = half; i + half <= rr->n; i++) {
        if (is_anchor(rr, i, direction, limit, half))
            anchors[count++] = i;
    }
    oracle_curve average = {0};
    for (size_t j = 0; count > 0 && j < width; j++) {
        real sum = num(0);
        for (size_t a = 0; a < count; a++)
            sum = add(sum, rr->x[anchors[a] - half + j]);
        oracle_plot(&average, sub(num(j), num(half)), quo(sum, num(count)));
    }
    free(anchors);
    const oracle_curve *curve =
        oracle_put_curve(job, curve_id, average, rr->n < width ? TOO_SHORT : NO_ANCHORS);
    real capacity = real_undefined(curve->undefined);
    if (!curve->undefined) {
        const oracle_point *q = curve->at + half;
        capacity = quo(sub(sub(add(q[0].y, q[1].y), q[-1].y), q[-2].y), num(4));
    }
    oracle_put(job, id, capacity);
}

void oracle_akulova(const oracle_job *job) {
    oracle_put(job, "akulova.sdnn", oracle_deviation(job->normal.x, job->normal.n, 0));
    size_t count;
    real *d = oracle_pairs(&job->normal, -1, &count);
    for (size_t i = 0; i < count; i++)
        d[i] = square(d[i]);
    oracle_put(job, "akulova.rmssd", real_sqrt(oracle_mean(d, count)));
    free(d);
    put_dfa(job);
    put_capacity(job, +1, "akulova.q_dc", "akulova.dc");
    put_capacity(job, -1, "akulova.q_ac", "akulova.ac");
}
