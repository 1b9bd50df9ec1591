/* akulova.tp: named in Materials and Methods, and not defined. Our choice:
 *
 *     TP = the power at 0 < f < 0.4 Hz        [ms^2]
 */
#include "formulas/akulova/akulova.h"

#include "numerics/spectrum.h"

hrv_value hrv_akulova_tp(const hrv_curve *spectrum) {
    return hrv_band_power(spectrum, 0, 0.4);
}
