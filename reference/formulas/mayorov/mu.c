/* mayorov.mu: eq. (4), and the text on Fig. 2.
 *
 *     V(delta) ~ delta^(-mu);  ln V = a ln delta + b by least squares;  mu = -a
 *
 * Undefined for fewer than 2 scales, or if V is zero.
 */
#include "formulas/mayorov/mayorov.h"

#include "numerics/regression.h"

hrv_value hrv_mayorov_mu(const hrv_curve *cover) {
    const hrv_line line = hrv_fit_log_log(cover);
    return (hrv_value){-line.slope, line.status};
}
