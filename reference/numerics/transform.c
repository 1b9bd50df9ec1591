#include "numerics/transform.h"

#include <pthread.h>
#include <stdbool.h>
#include <stdlib.h>

static pthread_mutex_t planner = PTHREAD_MUTEX_INITIALIZER;

/* FFTW aborts when one of its own allocations fails, so first see that there is room for them. */
static bool has_room(size_t n) {
    void *volatile trial = malloc(2 * n * sizeof(double) + (1U << 20));
    const bool room = trial != NULL;
    free(trial);
    return room;
}

fftw_plan hrv_plan_forward(size_t n, double *in, fftw_complex *out) {
    pthread_mutex_lock(&planner);
    fftw_plan plan = has_room(n) ? fftw_plan_dft_r2c_1d((int)n, in, out, FFTW_ESTIMATE) : NULL;
    pthread_mutex_unlock(&planner);
    return plan;
}

void hrv_plan_free(fftw_plan plan) {
    pthread_mutex_lock(&planner);
    if (plan)
        fftw_destroy_plan(plan);
    pthread_mutex_unlock(&planner);
}
