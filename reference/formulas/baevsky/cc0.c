/* baevsky.cc0: section 2.3, Autocorrelation analysis.
 *
 *     the least s with r(s) < 0, for s = 1 .. N/2
 *
 * Undefined if r(0) is, or if there is no such s.
 */
#include "formulas/baevsky/baevsky.h"

hrv_value hrv_baevsky_cc0(const hrv_series *rr) {
    const hrv_status status = hrv_baevsky_correlation(rr, 0).status;
    if (status != HRV_OK)
        return hrv_undefined(status);
    for (size_t s = 1; s <= rr->n / 2; s++) {
        const hrv_value r = hrv_baevsky_correlation(rr, s);
        if (r.status == HRV_OK && r.value < HRV_LEAST_NEGATIVE_R)
            return hrv_defined((double)s);
    }
    return hrv_undefined(HRV_NEVER_NEGATIVE);
}
