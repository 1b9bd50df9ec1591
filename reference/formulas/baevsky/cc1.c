/* baevsky.cc1: section 2.3, Autocorrelation analysis.
 *
 *     r(1)
 */
#include "formulas/baevsky/baevsky.h"

hrv_value hrv_baevsky_cc1(const hrv_series *rr) {
    return hrv_baevsky_correlation(rr, 1);
}
