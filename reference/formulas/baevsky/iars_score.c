/* baevsky.iars_rate and the other four scores: section 3.2.
 *
 *     each criterion gives +2, +1, 0, -1 or -2
 *
 * The paper prints no thresholds and no way to combine indicators. Both are a reconstruction.
 */
#include "formulas/baevsky/baevsky.h"

static double points_of(const hrv_iars_row *row, double value) {
    static const double points[] = {+2, +1, -1, -2};
    static const double tie = 1e-6;
    double reached = 0;
    for (size_t i = 0; i < HRV_COUNT_OF(points); i++) {
        const bool upwards = (points[i] > 0) == row->rising;
        const double beyond = upwards ? value - row->threshold[i] : row->threshold[i] - value;
        if (beyond >= -tie && fabs(points[i]) > fabs(reached))
            reached = points[i];
    }
    return reached;
}

hrv_value hrv_baevsky_iars_score(hrv_iars_indicators indicators) {
    double sum = 0, largest = 0;
    for (size_t i = 0; i < indicators.n; i++) {
        const double points = points_of(indicators.row[i], indicators.value[i]);
        sum += points;
        if (fabs(points) > fabs(largest))
            largest = points;
    }
    return hrv_defined(indicators.takes_largest ? largest : round(sum / (double)indicators.n));
}
