/* What the oracle's own files share. */
#ifndef TESTS_ORACLE_MEASURES_PARTS_H
#define TESTS_ORACLE_MEASURES_PARTS_H

#include "tests/oracle/measures/oracle.h"

typedef struct {
    size_t n;
    real *x, *end_ms;
    bool *follows; /* interval i directly follows interval i - 1 */
} oracle_series;

typedef struct {
    oracle_recording selected;
    oracle_series normal, all;
    const char *options;
    oracle_result *result;
} oracle_job;

/* options.c */
bool oracle_has_option(const char *options, const char *name);
real oracle_option(const oracle_job *job, const char *name);
size_t oracle_whole_option(const oracle_job *job, const char *name);

/* answers.c. Memory comes zeroed; running out of it aborts. */
void *oracle_allocate(size_t count, size_t size);
void *oracle_grow(void *items, size_t count, size_t *room, size_t size);
void oracle_plot(oracle_curve *curve, real x, real y);
void oracle_put(const oracle_job *job, const char *id, real value);
/* Takes the curve over. One without points is undefined, for the reason `if_empty`. */
const oracle_curve *oracle_put_curve(const oracle_job *job, const char *id, oracle_curve curve,
                                     oracle_reason if_empty);

/* statistics.c */
real oracle_tie(void);
/* The sign of a - b, where values within 1e-6 are equal. */
int oracle_order(real a, real b);
/* The spread itself, or undefined if it is zero. */
real oracle_nonzero(real spread);
real oracle_mean(const real *x, size_t n);
real oracle_least(const real *x, size_t n);
real oracle_greatest(const real *x, size_t n);
real oracle_squares_about(const real *x, size_t n, real centre);
/* Divides by n - lost. */
real oracle_deviation(const real *x, size_t n, size_t lost);
/* X_{i+1} + sign X_i for every pair that spans no gap, in new memory. */
real *oracle_pairs(const oracle_series *series, int sign, size_t *count);

typedef struct {
    real slope, intercept, slope_error, largest_residual;
} oracle_line;
/* The least-squares line of ln y on ln x, through the points with from <= x <= to. */
oracle_line oracle_power_law(const oracle_curve *curve, double from, double to);

/* fourier.c: X_k = sum x_j exp(-2 pi i j k / n) in place, for n a power of two. */
void oracle_fourier(real *re, real *im, size_t n);
size_t oracle_power_of_two(size_t at_least);

/* arrhythmia.c: which intervals end in a suspect beat, in new memory. */
bool *oracle_suspects(const oracle_recording *recording);

/* One file each; they put their measures and curves into job->result. */
void oracle_borissov(const oracle_job *job);
void oracle_mayorov(const oracle_job *job);
void oracle_baevsky(const oracle_job *job);
void oracle_autocorrelation(const oracle_job *job);
void oracle_spectrum(const oracle_job *job);
void oracle_arrhythmia(const oracle_job *job);
void oracle_akulova(const oracle_job *job);
void oracle_ivanov(const oracle_job *job);
void oracle_iars(const oracle_job *job, const char *table);

#endif
