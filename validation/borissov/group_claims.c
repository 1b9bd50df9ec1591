/* The claims that rest on recordings. */
#include "validation/borissov/borissov.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>

/* Student's interval, cut to what a percentage can be. */
effect borissov_mean_share(sample percent, const char *name) {
    effect e = effect_mean(percent);
    e.name = name;
    e.low = e.low < 0 ? 0 : e.low;
    e.high = e.high > 100 ? 100 : e.high;
    return e;
}

static void check_mode(const char *id, const borissov_group *group, size_t g, size_t range) {
    double share[RANGES];
    borissov_histogram(group, 1U << g, share);
    claim_measure(id, gsl_stats_max_index(share, 1, RANGES) == range,
                  borissov_mean_share(group[g].share[range], "mean % of segments in that range"),
                  "From the lowest range up, the shares are %s.", borissov_shares_text(share));
}

static void check_peaks(const char *id, const borissov_group *group, size_t a, size_t b,
                        size_t peaks) {
    double share[RANGES];
    borissov_histogram(group, 1U << a | 1U << b, share);
    sample between = {0};
    for (size_t i = 0; i < group[a].share[2].n; i++)
        sample_add(&between, group[a].share[2].x[i]);
    for (size_t i = 0; i < group[b].share[2].n; i++)
        sample_add(&between, group[b].share[2].x[i]);
    const size_t found = borissov_peaks(share, RANGES);
    claim_measure(id, found == peaks && (peaks == 2 || gsl_stats_max_index(share, 1, RANGES) < 2),
                  borissov_mean_share(between, "mean % of a person's segments in 10-15 ms"),
                  "From the lowest range up, the shares are %s. Peaks: %zu.",
                  borissov_shares_text(share), found);
}

static void check_half(const borissov_group *unstable) {
    const char *id = "borissov.unstable-half";
    sample upper = {0};
    for (size_t i = 0; i < unstable->share[2].n; i++)
        sample_add(&upper, unstable->share[2].x[i] + unstable->share[3].x[i]);
    const effect e = borissov_mean_share(upper, "mean % of segments from 10 ms up");
    claim_within(id, e, entry_number(id, "least"), entry_number(id, "most"),
                 "A person's share is %s %%.", sample_summary(upper));
}

static size_t count_from(sample values, double limit) {
    size_t count = 0;
    for (size_t i = 0; i < values.n; i++)
        count += values.x[i] >= limit;
    return count;
}

static void check_minimum(const borissov_group *group) {
    const char *id = "borissov.high-minimum-healthy";
    const double limit = entry_number(id, "limit");
    size_t high = 0, patients = 0;
    for (size_t g = 0; g < HEALTHY; g++) {
        high += count_from(group[g].sigma15_min, limit);
        patients += group[g].sigma15_min.n;
    }
    claim_measure(id, high == 0, effect_share(high, patients),
                  "It is reached by %zu of %zu patients, and by %zu of %zu healthy people.", high,
                  patients, count_from(group[HEALTHY].sigma15_min, limit),
                  group[HEALTHY].sigma15_min.n);
}

static void check_higher(const char *id, const char *what, sample higher, sample lower) {
    const effect e = effect_area(higher, lower);
    claim_measure(id, e.estimate > 0.5, e, "%s is %s against %s.", what, sample_summary(higher),
                  sample_summary(lower));
}

static void check_healthy(const borissov_group *healthy) {
    const char *id = "borissov.ratio-free-of-rate";
    effect e = effect_correlation(healthy->ratio, healthy->mean);
    claim_within(id, e, -entry_number(id, "limit"), entry_number(id, "limit"),
                 "RRmean/σ is %s, and the mean interval %s ms.", sample_summary(healthy->ratio),
                 sample_summary(healthy->mean));
    e = effect_correlation(healthy->sigma15_first, healthy->hf);
    claim_measure("borissov.fifteen-suffice", e.estimate > 0, e,
                  "For comparison, the mean of all 20 segments has a correlation of %s.",
                  rounded(effect_correlation(healthy->sigma15_mean, healthy->hf).estimate));
}

void borissov_group_claims(const borissov_group *group) {
    check_healthy(&group[HEALTHY]);
    check_mode("borissov.uncomplicated-mode", group, UNCOMPLICATED, 3);
    check_mode("borissov.hemodynamic-mode", group, HEMODYNAMIC, 0);
    check_mode("borissov.unstable-mode", group, UNSTABLE, 1);
    check_half(&group[UNSTABLE]);
    check_peaks("borissov.two-peaks-far", group, UNCOMPLICATED, HEMODYNAMIC, 2);
    check_peaks("borissov.two-peaks-near", group, UNCOMPLICATED, UNSTABLE, 2);
    check_peaks("borissov.one-peak", group, HEMODYNAMIC, UNSTABLE, 1);
    check_higher("borissov.variability-falls", "RRmean/σ", group[HEMODYNAMIC].ratio,
                 group[UNCOMPLICATED].ratio);
    check_higher("borissov.unstable-more-variable", "The mean σ15, in ms,",
                 group[UNSTABLE].sigma15_mean, group[HEMODYNAMIC].sigma15_mean);
    check_minimum(group);
}
