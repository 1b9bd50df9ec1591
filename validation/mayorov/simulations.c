/* The index on fractional Brownian motion, whose true values are known. */
#include "validation/mayorov/mayorov.h"

#include "fixtures/synth/models.h"

#include <math.h>

enum { EXPONENTS = 9, LENGTHS = 4, RUNS = 100, LONG_RUNS = 20, WALKS = 400, SHORT = 100 };
static const size_t lengths[LENGTHS] = {33, SHORT, 513, 4097};

/* Many motions of one kind, and one number from each. */
typedef struct {
    unsigned long seed;
    double hurst;
    size_t points, runs;
    const char *options;
    const char *id; /* NULL stands for mu on the coarse cells alone */
    sample values;
} trial;

static void run_trial(size_t index, void *trials) {
    trial *t = (trial *)trials + index;
    gsl_rng *generator = seeded(
        t->seed, text("%zu motions of %zu points with H = %g", t->runs, t->points, t->hurst));
    double *x = kept(t->points, sizeof *x);
    const double step_ms = 50 / pow((double)t->points, t->hurst);
    for (size_t run = 0; run < t->runs; run++) {
        x[0] = 1000;
        hrv_synth_fgn(generator, t->hurst, t->points - 1, x + 1);
        for (size_t i = 1; i < t->points; i++)
            x[i] = x[i - 1] + step_ms * x[i];
        hrv_result *result = analysis_of(x, t->points, t->options);
        sample_add(&t->values,
                   t->id ? measure(result, t->id)
                         : -power_law_of(curve_of(result, "mayorov.cover"),
                                         entry_number("mayorov.wiener-half", "least_cell"))
                                .slope);
        hrv_result_free(result);
    }
    gsl_rng_free(generator);
}

static const char *mean_and_sd(sample values) {
    return text("%.2f ± %.2f", sample_mean(values), sample_sd(values));
}

static void draw_bias(void) {
    trial t[LENGTHS][EXPONENTS];
    for (size_t l = 0; l < LENGTHS; l++)
        for (size_t h = 0; h < EXPONENTS; h++)
            t[l][h] = (trial){
                1000 + 10 * l + h, (double)(h + 1) / 10, lengths[l], RUNS, "", "mayorov.mu", {0}};
    in_parallel("known Hurst exponents", (size_t)LENGTHS * EXPONENTS, run_trial, t);
    hrv_figure *figure = figure_begin("mayorov.supplement1");
    const char *found = "";
    for (size_t l = 0; l < LENGTHS; l++) {
        hrv_figure_add_text(figure, "names", text("%zu points", lengths[l]));
        hrv_figure_block(figure, "index_of", text("%zu points. H, mean mu, SD", lengths[l]));
        for (size_t h = 0; h < EXPONENTS; h++)
            HRV_FIGURE_ROW(figure, t[l][h].hurst, sample_mean(t[l][h].values),
                           sample_sd(t[l][h].values));
        found = text("%s%s%s at %zu points", found, l ? ", " : "",
                     mean_and_sd(t[l][EXPONENTS / 2].values), lengths[l]);
    }
    figure_end(figure, text("Each point is %d motions.", RUNS));
    erratum_show("mayorov.e3", "The mean and SD of μ in %d random walks are %s.", RUNS, found);
}

static void check_limits(void) {
    const size_t points = (size_t)entry_number("mayorov.wiener-half", "points");
    trial t[] = {{2001, 0.5, points, LONG_RUNS, "", NULL, {0}},
                 {2002, 0.3, points, LONG_RUNS, "", NULL, {0}},
                 {2003, 0.7, points, LONG_RUNS, "", NULL, {0}}};
    in_parallel("long motions", 3, run_trial, t);
    const char *id = "mayorov.wiener-half";
    const effect e = effect_mean(t[0].values);
    claim_check(id, fabs(e.estimate - 0.5) <= entry_number(id, "margin"), "μ has the %s.",
                effect_text(e));
    id = "mayorov.hurst-relation";
    const double H[] = {1 - sample_mean(t[1].values), 1 - sample_mean(t[2].values)};
    claim_check(
        id, fmax(fabs(H[0] - t[1].hurst), fabs(H[1] - t[2].hurst)) <= entry_number(id, "margin"),
        "The means of %d motions each are %s and %s.", LONG_RUNS, rounded(H[0]), rounded(H[1]));
}

static void check_short_walks(void) {
    enum { CHOICES = 4, COVER = CHOICES, BOXES, PRINTED_BOXES, SHORT_BOXES, TRIALS };
    trial t[TRIALS] = {[COVER] = {3000, 0.5, SHORT, WALKS, "", "mayorov.dimension", {0}},
                       {3001, 0.5, 1000, WALKS, "", "mayorov.box_dimension", {0}},
                       {3001, 0.5, 1000, WALKS, "", "mayorov.box_dimension.as_printed", {0}},
                       {3000, 0.5, SHORT, WALKS, "", "mayorov.box_dimension", {0}}};
    for (int i = 0; i < CHOICES; i++)
        t[i] = (trial){3000, 0.5, SHORT, WALKS, text("cover-cells=%d", 1 << i), "mayorov.mu", {0}};
    in_parallel("short walks", TRIALS, run_trial, t);
    const char *id = "mayorov.threshold-when-short", *found = "";
    bool holds = false;
    for (int i = 0; i < CHOICES; i++) {
        holds = holds || fabs(sample_mean(t[i].values) - 0.5) <= entry_number(id, "margin");
        found = text("%s%s%s from m = %d", found, i ? "; " : "", mean_and_sd(t[i].values), 1 << i);
    }
    claim_check(id, holds, "The mean and SD of μ in %d walks are %s.", WALKS, found);
    const double cover = sample_mean(t[COVER].values), boxes = sample_mean(t[BOXES].values);
    erratum_show("mayorov.e10",
                 "Over %d random walks, whose D is 1.5, the cover gives D = %.3f on 100 points; "
                 "boxes give %.3f on 100 and "
                 "%.3f on 1000.",
                 WALKS, cover, sample_mean(t[SHORT_BOXES].values), boxes);
    erratum_show(
        "mayorov.e1",
        "Random walks of 1000 points give D = %s with the exponent -D. As printed they give "
        "%s, less than a straight line's 1.",
        rounded(boxes), rounded(sample_mean(t[PRINTED_BOXES].values)));
}

void mayorov_simulations(void) {
    draw_bias();
    check_limits();
    check_short_walks();
}
