/* Our model of a relaxation system, for which the paper gives no equations: van der Pol's
 * oscillator with a movable point of rest,
 *
 *     epsilon du/dt = u - u^3/3 - v,     dv/dt = u - c
 *
 * The quick variable u follows the Z-shaped curve v = u - u^3/3, and jumps at its folds u = +-1. */
#ifndef VALIDATION_BORISSOV_OSCILLATOR_H
#define VALIDATION_BORISSOV_OSCILLATOR_H

#include "validation/framework/statistics.h"

#define OSCILLATOR_EPSILON 0.01
#define OSCILLATOR_STEP 0.001
enum { OSCILLATOR_CYCLES = 3 };

typedef struct {
    sample u, v; /* a value each step */
} oscillation;

/* Whole cycles of the settled oscillation, from an upward jump. Needs -1 < c < 1. */
oscillation oscillate(double c);

#endif
