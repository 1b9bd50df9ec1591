/* mayorov.boxes: the text before eq. (1).
 *
 *     N(delta) = the cells of size delta that hold a point of the graph
 *
 * The graph is scaled to the unit square and delta = 1/m. Undefined for a constant series.
 */
#include "formulas/mayorov/mayorov.h"

/* Rows are half-open, except that the top one holds the top of the graph. */
static double row_of(double x, hrv_extent graph, double m) {
    return fmin(floor((x - graph.min + HRV_TIE_MS) / (graph.max - graph.min) * m), m - 1);
}

hrv_status hrv_mayorov_boxes(const hrv_series *rr, size_t first_m, hrv_curve *boxes) {
    const hrv_status status = hrv_mayorov_scales(rr, first_m, boxes);
    if (status != HRV_OK)
        return status;
    const hrv_extent graph = hrv_mayorov_cell(rr, 1, 1);
    if (graph.max - graph.min <= HRV_TIE_MS)
        return HRV_ZERO_VARIANCE;
    for (size_t m = first_m; m < rr->n; m *= 2) {
        double N = 0;
        for (size_t i = 1; i <= m; i++) {
            const hrv_extent cell = hrv_mayorov_cell(rr, i, m);
            N += row_of(cell.max, graph, (double)m) - row_of(cell.min, graph, (double)m) + 1;
        }
        hrv_curve_add(boxes, 1 / (double)m, N);
    }
    return HRV_OK;
}
