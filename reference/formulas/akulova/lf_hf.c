/* akulova.lf_hf: named in Materials and Methods, without bands. Our choice:
 *
 *     LF/HF = (the power at 0.04 <= f < 0.15 Hz) / (the power at 0.15 <= f < 0.4 Hz)
 *
 * Undefined if a band has no bin, or if HF is zero.
 */
#include "formulas/akulova/akulova.h"

#include "numerics/spectrum.h"

hrv_value hrv_akulova_lf_hf(const hrv_curve *spectrum) {
    const hrv_value LF = hrv_band_power(spectrum, 0.04, 0.15);
    const hrv_value HF = hrv_band_power(spectrum, 0.15, 0.4);
    if (LF.status != HRV_OK) /* bins too far apart for HF are too far apart for LF */
        return LF;
    return hrv_power_ratio(LF.value, HF.value);
}
