/* mayorov.box_dimension (+ .as_printed): eq. (1).
 *
 *     N(delta) ~ delta^(-D)         as eqs. (4) and (5) need it
 *     N(delta) ~ delta^(-2D)        as printed
 *
 * Undefined for fewer than 2 scales.
 */
#include "formulas/mayorov/mayorov.h"

#include "numerics/regression.h"

hrv_value hrv_mayorov_box_dimension(const hrv_curve *boxes) {
    const hrv_line line = hrv_fit_log_log(boxes);
    return (hrv_value){-line.slope, line.status};
}

hrv_value hrv_mayorov_box_dimension_as_printed(const hrv_curve *boxes) {
    const hrv_line line = hrv_fit_log_log(boxes);
    return (hrv_value){-line.slope / 2, line.status};
}
