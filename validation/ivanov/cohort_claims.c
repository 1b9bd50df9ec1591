/* The claims that rest on recordings. */
#include "validation/ivanov/ivanov.h"

#include <math.h>

static void check_median(const char *id, const ivanov_study *study, size_t span, size_t parameter,
                         double least, double most) {
    const sample all = ivanov_values(study, NORMAL, COUPLETS, span, parameter);
    size_t inside = 0;
    for (size_t i = 0; i < all.n; i++)
        inside += all.x[i] >= least && all.x[i] <= most;
    claim_within(
        id, effect_median(all), least, most,
        "It is %s in the norm and %s with arrhythmia; %zu of %zu records are in the range.",
        sample_summary(ivanov_values(study, NORMAL, NORMAL, span, parameter)),
        sample_summary(ivanov_values(study, RUNS, COUPLETS, span, parameter)), inside, all.n);
}

static void check_printed_size(const char *id, const ivanov_study *study, size_t parameter) {
    const sample printed = ivanov_printed(parameter);
    check_median(id, study, TWO_HOURS, parameter,
                 parameter == DEVIATION ? 0 : sample_quantile(printed, 0),
                 sample_quantile(printed, 1));
}

static void check_levelling(const ivanov_study *study) {
    const char *id = "ivanov.levels-off";
    sample dimension = {0}, volume = {0};
    bool holds = true;
    for (size_t p = 0; p < PATIENTS; p++) {
        const ivanov_state *from = study->patient[p].course, *end = from + MOMENTS - 1;
        while (from < end && from->hours < entry_number(id, "from_hours"))
            from++;
        sample_add(&dimension, fabs(end->value[DIMENSION] - from->value[DIMENSION]));
        sample_add(&volume, 100 * fabs(end->value[VOLUME] / from->value[VOLUME] - 1));
        holds = holds && from < end && dimension.x[p] < entry_number(id, "dimension_limit") &&
                volume.x[p] < entry_number(id, "volume_limit");
    }
    effect e = effect_mean(volume);
    e.name = "mean % change of Γ";
    claim_measure(id, holds, e, "D changes by %s to %s, and Γ by %s to %s %%.",
                  rounded(sample_quantile(dimension, 0)), rounded(sample_quantile(dimension, 1)),
                  rounded(sample_quantile(volume, 0)), rounded(sample_quantile(volume, 1)));
}

static void check_above_norm(const char *id, const ivanov_study *study, size_t last_class,
                             size_t parameter) {
    const sample ill = ivanov_values(study, RUNS, last_class, DAY, parameter);
    const sample normal = ivanov_values(study, NORMAL, NORMAL, DAY, parameter);
    const effect e = effect_area(ill, normal);
    claim_measure(id, e.estimate > 0.5, e, "It is %s against %s in the norm.", sample_summary(ill),
                  sample_summary(normal));
}

static void check_spread(const ivanov_study *study) {
    const sample volume = ivanov_values(study, COUPLETS, COUPLETS, TWO_HOURS, VOLUME);
    sample S = {0}, distance = {0};
    for (size_t i = 0; i < volume.n; i++)
        sample_add(&S, log(volume.x[i]));
    for (size_t i = 0; i < S.n; i++)
        sample_add(&distance, fabs(S.x[i] - sample_median(S)));
    const double printed = fabs(log(ivanov_printed(VOLUME).x[2] / ivanov_printed(VOLUME).x[3])) / 2;
    effect e = effect_median(distance);
    e.name = "median distance";
    claim_within("ivanov.same-class-differs", e, printed, INFINITY,
                 "S is from %s to %s. The printed patients are each %s from their middle.",
                 rounded(sample_quantile(S, 0)), rounded(sample_quantile(S, 1)), rounded(printed));
}

static void check_uniqueness(const ivanov_study *study) {
    const char *id = "ivanov.unique-information";
    sample rmssd = {0};
    for (size_t c = 0; c < CLASSES; c++)
        for (size_t i = 0; i < study->group[c].n; i++)
            sample_add(&rmssd, study->record[c][i].rmssd);
    const effect e = effect_correlation(ivanov_values(study, NORMAL, COUPLETS, DAY, VOLUME), rmssd);
    const sample D = ivanov_values(study, NORMAL, COUPLETS, DAY, DIMENSION);
    claim_within(id, e, -entry_number(id, "limit"), entry_number(id, "limit"),
                 "For comparison, D has a correlation of %s with that RMSSD.",
                 rounded(effect_correlation(D, rmssd).estimate));
}

void ivanov_cohort_claims(const ivanov_study *study) {
    check_printed_size("ivanov.close-to-fractal", study, DEVIATION);
    check_printed_size("ivanov.two-hour-dimension", study, DIMENSION);
    check_printed_size("ivanov.two-hour-volume", study, VOLUME);
    const char *id = "ivanov.day-dimension";
    check_median(id, study, DAY, DIMENSION, entry_number(id, "least"), entry_number(id, "most"));
    check_levelling(study);
    check_above_norm("ivanov.volume-marks-disease", study, COUPLETS, VOLUME);
    check_above_norm("ivanov.dimension-by-class", study, RUNS, DIMENSION);
    check_spread(study);
    check_uniqueness(study);
}
