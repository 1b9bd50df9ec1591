/* mayorov.cover: eq. (3).
 *
 *     V(delta) = sum_{i=1..m} A_i(delta),  A_i = max - min on [t_{i-1}, t_i]        [ms]
 */
#include "formulas/mayorov/mayorov.h"

hrv_status hrv_mayorov_cover(const hrv_series *rr, size_t first_m, hrv_curve *cover) {
    const hrv_status status = hrv_mayorov_scales(rr, first_m, cover);
    if (status != HRV_OK)
        return status;
    for (size_t m = first_m; m < rr->n; m *= 2) {
        double V = 0;
        for (size_t i = 1; i <= m; i++) {
            const hrv_extent cell = hrv_mayorov_cell(rr, i, m);
            V += cell.max - cell.min;
        }
        hrv_curve_add(cover, (double)(rr->n - 1) / (double)m, V);
    }
    return HRV_OK;
}
