/* Figs. 1 to 6, the phase portraits, and the cohorts beside the printed patients. */
#include "validation/ivanov/ivanov.h"

#include <math.h>

static const char *heading(const ivanov_study *study, size_t p) {
    return text("%zu. %s, %s", p + 1, study->patient[p].name, study->patient[p].diagnosis);
}

static void add_cover(hrv_figure *figure, hrv_result *result, size_t p) {
    const curve N = curve_of(result, "ivanov.cover");
    const double D = measure(result, "ivanov.dimension"), volume = measure(result, "ivanov.volume");
    const double printed_D = ivanov_printed(DIMENSION).x[p];
    const double printed_volume = ivanov_printed(VOLUME).x[p];
    hrv_figure_add_text(
        figure, "ours",
        text("%s: D %.3f, Γ %.0f, Δ %.4f", ours(), D, volume, measure(result, "ivanov.deviation")));
    hrv_figure_add_text(figure, "theirs",
                        text("printed: D %.3f, Γ %.0f, Δ %.4f", printed_D, printed_volume,
                             ivanov_printed(DEVIATION).x[p]));
    hrv_figure_block(figure, "cover", "B, N, our fit, the printed patient's fit");
    for (size_t k = 0; k < N.n; k++)
        HRV_FIGURE_ROW(figure, N.x[k], N.y[k], volume * pow(N.x[k], D),
                       printed_volume * pow(N.x[k], printed_D));
}

static void add_portrait(hrv_figure *figure, hrv_result *result, size_t p) {
    const curve phase = curve_of(result, "ivanov.phase"), v = curve_of(result, "ivanov.v");
    hrv_figure_block(figure, "portrait", text("patient %zu. y_per_min, v_per_min_s", p + 1));
    for (size_t i = 0; i < phase.n; i++) {
        /* Points are joined only if one interval lies between them. */
        if (i > 0 && fabs(v.x[i] - v.x[i - 1] - 60 / phase.x[i]) > 1e-6)
            hrv_figure_gap(figure);
        HRV_FIGURE_ROW(figure, phase.x[i], phase.y[i]);
    }
}

static void draw_two_hours(const char *id, const ivanov_study *study,
                           void (*add)(hrv_figure *figure, hrv_result *result, size_t p)) {
    hrv_figure *figure = figure_begin(id);
    for (size_t p = 0; p < PATIENTS; p++) {
        hrv_figure_add_text(figure, "headings", heading(study, p));
        add(figure, study->patient[p].two_hours, p);
    }
    figure_end(figure, "");
}

static void add_course(hrv_figure *figure, const ivanov_study *study, size_t p) {
    hrv_figure_add_text(figure, "headings", heading(study, p));
    hrv_figure_block(figure, "course", "t_h, D, Gamma, S");
    for (size_t m = 0; m < MOMENTS; m++) {
        const ivanov_state *s = &study->patient[p].course[m];
        HRV_FIGURE_ROW(figure, s->hours, s->value[DIMENSION], s->value[VOLUME],
                       log(s->value[VOLUME]));
    }
    hrv_figure_block(figure, "paper", "the printed patient. t_h, D, Gamma, S");
    HRV_FIGURE_ROW(figure, 2, ivanov_printed(DIMENSION).x[p], ivanov_printed(VOLUME).x[p],
                   log(ivanov_printed(VOLUME).x[p]));
    /* The ends of the printed range of D after a day are patients 1 and 2. */
    if (p < 2)
        HRV_FIGURE_ROW(figure, 24, entry_number("ivanov.day-dimension", p ? "most" : "least"), NAN,
                       NAN);
}

static void draw_spread(const ivanov_study *study) {
    hrv_figure *figure = figure_begin("ivanov.supplement2");
    for (size_t c = 0; c < CLASSES; c++) {
        hrv_figure_block(
            figure, "records",
            text("%s. D, Gamma and Delta of two hours, then of the day", study->group[c].id));
        for (size_t i = 0; i < study->group[c].n; i++) {
            const double *a = study->record[c][i].span[TWO_HOURS].value;
            const double *b = study->record[c][i].span[DAY].value;
            HRV_FIGURE_ROW(figure, a[0], a[1], a[2], b[0], b[1], b[2]);
        }
    }
    hrv_figure_block(figure, "paper", "the printed patients. D, Gamma, Delta, column of the class");
    for (size_t p = 0; p < PATIENTS; p++)
        HRV_FIGURE_ROW(figure, ivanov_printed(DIMENSION).x[p], ivanov_printed(VOLUME).x[p],
                       ivanov_printed(DEVIATION).x[p], fmin((double)p + 1, CLASSES));
    figure_end(figure, text("Records: %zu, %zu and %zu.", study->group[NORMAL].n,
                            study->group[RUNS].n, study->group[COUPLETS].n));
}

void ivanov_figures(const ivanov_study *study) {
    draw_two_hours("ivanov.fig1", study, add_cover);
    for (size_t p = 0; p < PATIENTS; p++) {
        hrv_figure *figure = figure_begin(text("ivanov.fig%zu", p + 2));
        hrv_figure_add_text(figure, "ours", ours());
        add_course(figure, study, p);
        figure_end(figure, "");
    }
    hrv_figure *figure = figure_begin("ivanov.fig6");
    for (size_t p = 0; p < PATIENTS; p++)
        add_course(figure, study, p);
    figure_end(figure, "");
    draw_two_hours("ivanov.supplement1", study, add_portrait);
    draw_spread(study);
}
