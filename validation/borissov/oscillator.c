#include "validation/borissov/oscillator.h"

#include "validation/framework/run.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_odeiv2.h>

enum { SETTLING_CYCLES = 2, MAX_STEPS = 100000 };

static int slopes(double t, const double y[], double slope[], void *c) {
    (void)t;
    slope[0] = (y[0] - y[0] * y[0] * y[0] / 3 - y[1]) / OSCILLATOR_EPSILON;
    slope[1] = y[0] - *(const double *)c;
    return GSL_SUCCESS;
}

/* Fixed steps, so that the samples are even in time and the same on every system. */
oscillation oscillate(double c) {
    const gsl_odeiv2_system system = {slopes, NULL, 2, &c};
    gsl_odeiv2_step *stepper = gsl_odeiv2_step_alloc(gsl_odeiv2_step_rk4, 2);
    oscillation found = {{0}, {0}};
    double y[2] = {2, 0}, error[2];
    for (int steps = 0, jumps = 0; jumps < SETTLING_CYCLES + OSCILLATOR_CYCLES; steps++) {
        if (jumps >= SETTLING_CYCLES) {
            sample_add(&found.u, y[0]);
            sample_add(&found.v, y[1]);
        }
        const double before = y[0];
        if (!stepper || steps == MAX_STEPS ||
            gsl_odeiv2_step_apply(stepper, 0, OSCILLATOR_STEP, y, error, NULL, NULL, &system) !=
                GSL_SUCCESS)
            give_up("the oscillator with c = %g does not oscillate", c);
        jumps += before < 0 && y[0] >= 0;
    }
    gsl_odeiv2_step_free(stepper);
    return found;
}
