/* What other readings of the method would give, on two hours of one record. */
#include "validation/ivanov/ivanov.h"

#include <gsl/gsl_sort_double.h>
#include <math.h>

static const char *parameters_of(hrv_result *result) {
    return text("D = %.3f, Γ = %.0f and Δ = %.4f", measure(result, "ivanov.dimension"),
                measure(result, "ivanov.volume"), measure(result, "ivanov.deviation"));
}

static const char *parameters_with(const hrv_recording *recording, const char *options) {
    hrv_result *result = analysis(recording, text("%s %s", ivanov_two_hours(), options));
    const char *found = parameters_of(result);
    hrv_result_free(result);
    return found;
}

/* The cells that hold one of the points, without the segments between them. */
static double cells_of_points(curve phase, double B) {
    double *cell = kept(phase.n, sizeof *cell), count = 0;
    for (size_t i = 0; i < phase.n; i++)
        cell[i] = floor(phase.x[i] * B) * 0x1p26 + floor(phase.y[i] * B);
    gsl_sort(cell, 1, phase.n);
    for (size_t i = 0; i < phase.n; i++)
        count += i == 0 || cell[i] != cell[i - 1];
    return count;
}

static void show_points_alone(const ivanov_patient *patient) {
    const curve phase = curve_of(patient->two_hours, "ivanov.phase");
    const curve N = curve_of(patient->two_hours, "ivanov.cover");
    double *cells = kept(N.n, sizeof *cells);
    for (size_t k = 0; k < N.n; k++)
        cells[k] = cells_of_points(phase, N.x[k]);
    const power_law line = power_law_of((curve){N.n, N.x, cells}, 0);
    erratum_show(
        "ivanov.e3",
        "Printed patient 1 needs Γ·32^D = %.0f cells. Two hours of %s have %zu points, which "
        "alone give D = %.3f and Γ = %.0f; the segments between them give %s.",
        ivanov_printed(VOLUME).x[0] * pow(32, ivanov_printed(DIMENSION).x[0]), patient->name,
        phase.n, line.slope, exp(line.intercept), parameters_of(patient->two_hours));
}

static void show_sampling(void) {
    const char *found = "";
    hrv_synth recipe = hrv_synth_defaults(HRV_SYNTH_BAROREFLEX);
    recipe.intervals = 9000;
    for (int hz = 128; hz <= 1024; hz *= 8) {
        recipe.fs = hz;
        hrv_recording *recording = synthetic(recipe);
        found =
            text("%s%sat %d Hz, %s", found, *found ? "; " : "", hz, parameters_with(recording, ""));
        hrv_recording_free(recording);
    }
    erratum_show("ivanov.e7", "The same two synthetic hours give, %s.", found);
}

void ivanov_readings(const ivanov_patient *patient) {
    const char *usual = parameters_of(patient->two_hours);
    erratum_show("ivanov.e1", "Two hours of %s give %s from k = 0; from k = 1, %s.", patient->name,
                 usual, parameters_with(patient->recording, "first-k=1"));
    erratum_show("ivanov.e6", "Two hours of %s give %s on k = 0..5; on k = 5..8, %s.",
                 patient->name, usual, parameters_with(patient->recording, "first-k=5 last-k=8"));
    show_points_alone(patient);
    show_sampling();
}
