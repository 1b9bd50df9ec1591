/* baevsky.sdnn: section 2.3, Statistical characteristics; section 3.1, item 1.
 *
 *     SDNN = sqrt( sum (X_i - mean)^2 / (N - 1) )        [ms]
 *
 * The divisor is our choice; akulova.sdnn divides by N. Undefined for N < 2.
 */
#include "formulas/baevsky/baevsky.h"

#include "numerics/moments.h"

hrv_value hrv_baevsky_sdnn(const hrv_series *rr) {
    return hrv_sample_sd(rr->x, rr->n);
}
