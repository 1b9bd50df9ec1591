/* mayorov.local_mu: the text on tau_mu, and Fig. 3.
 *
 *     mu(i) = mu of the `window` intervals that end with the i-th
 *
 * A window without a value gives no point. Undefined if none has one.
 */
#include "formulas/mayorov/mayorov.h"

hrv_status hrv_mayorov_local_mu(const hrv_series *rr, size_t window, size_t first_m,
                                hrv_curve *local_mu) {
    if (hrv_curve_reserve(local_mu, rr->n) != HRV_OK)
        return HRV_NO_MEMORY;
    hrv_status reason = HRV_TOO_SHORT;
    for (size_t i = window; i <= rr->n; i++) {
        const hrv_series preceding = {.n = window, .x = rr->x + i - window};
        hrv_curve cover = {0};
        reason = hrv_mayorov_cover(&preceding, first_m, &cover);
        if (reason == HRV_OK) {
            const hrv_value mu = hrv_mayorov_mu(&cover);
            reason = mu.status;
            if (reason == HRV_OK)
                hrv_curve_add(local_mu, (double)i, mu.value);
        }
        hrv_curve_free(&cover);
        if (reason == HRV_NO_MEMORY)
            return reason;
    }
    return local_mu->n > 0 ? HRV_OK : reason;
}
