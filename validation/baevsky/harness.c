#include "validation/baevsky/baevsky.h"

enum { STAND_INS = 9 };

/* One wave in each band, over noise. Members differ in size and in which wave prevails. */
static hrv_synth waves(size_t index, double mean_ms, double scale) {
    static const double hz[] = {0.25, 0.095, 0.025};
    hrv_synth recipe = hrv_synth_defaults(HRV_SYNTH_SINES);
    const double size = scale * (0.4 + 0.15 * (double)index);
    recipe.seed = index + 1;
    recipe.mean_ms = mean_ms + 15 * (double)index;
    recipe.intervals = (size_t)(330000 / recipe.mean_ms);
    recipe.sd_ms = 15 * size;
    recipe.hurst = 0.8;
    recipe.sines = 3;
    for (size_t k = 0; k < recipe.sines; k++)
        recipe.sine[k] = (hrv_synth_sine){hz[k], size * (k == index % 3 ? 40 : 18)};
    return recipe;
}

static hrv_synth at_rest(size_t index) {
    return waves(index, 800, 1);
}

static hrv_synth under_load(size_t index) {
    return waves(index, 600, 0.5);
}

static hrv_synth with_ectopy(size_t index) {
    hrv_synth recipe = at_rest(index);
    recipe.ectopic_share = 0.02 * (double)index;
    return recipe;
}

static people volunteers(const char *id, hrv_synth (*stand_in)(size_t)) {
    return people_with(cohort_open(id, STAND_INS, stand_in), "");
}

HARNESS(baevsky) {
    const char *const rule = "baevsky.healthy";
    const cohort healthy = cohort_open(rule, STAND_INS, at_rest);
    baevsky_people all;
    all.healthy = people_at_rest(healthy, rule);
    all.healthy_hours = people_with(healthy, text("to=%s", entry_text(rule, "search_s")));
    all.coronary = people_at_rest(cohort_open("baevsky.coronary", STAND_INS, under_load), rule);
    all.arrhythmia =
        people_with(cohort_open("baevsky.arrhythmia", STAND_INS, with_ectopy), "to=5m");
    all.sitting = volunteers("baevsky.sitting", at_rest);
    all.maths = volunteers("baevsky.maths", under_load);
    all.walking = volunteers("baevsky.walking", under_load);
    all.hand_bike = volunteers("baevsky.hand_bike", under_load);
    all.jogging = volunteers("baevsky.jogging", under_load);

    baevsky_check_printed();
    baevsky_check_theory();
    baevsky_check_recordings(&all);
    baevsky_draw_records(&all);
    baevsky_draw_schemes();
    baevsky_draw_printed();

    people *const groups[] = {
        &all.healthy, &all.healthy_hours, &all.coronary, &all.arrhythmia, &all.sitting,
        &all.maths,   &all.hand_bike,     &all.walking,  &all.jogging,    NULL};
    for (people *const *group = groups; *group; group++)
        people_free(*group);
}
