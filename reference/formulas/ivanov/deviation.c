/* ivanov.deviation: section 2, the text after Fig. 1.
 *
 *     Delta = max_k | ln( Nbar(B_k) / N(B_k) ) |,  Nbar(B) = Gamma B^D
 */
#include "formulas/ivanov/ivanov.h"

hrv_value hrv_ivanov_deviation(const hrv_curve *N, double D, double Gamma) {
    double Delta = 0;
    for (size_t k = 0; k < N->n; k++) {
        const double N_bar = Gamma * pow(N->x[k], D);
        Delta = fmax(Delta, fabs(log(N_bar / N->y[k])));
    }
    return hrv_defined(Delta);
}
