/* baevsky.isca: section 2.3, Spectral analysis.
 *
 *     ISCA = VLF / LF
 *
 * Undefined if LF is zero.
 */
#include "formulas/baevsky/baevsky.h"

#include "numerics/spectrum.h"

hrv_value hrv_baevsky_isca(double VLF, double LF) {
    return hrv_power_ratio(VLF, LF);
}
