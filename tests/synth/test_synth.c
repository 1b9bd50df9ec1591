/* Each generator against its own theory. Statistical bounds are four standard errors. */
#include "fixtures/synth/models.h"
#include "tests/support/test.h"

#include <complex.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

static hrv_recording *made(const hrv_synth *recipe) {
    hrv_recording *recording = NULL;
    REQUIRE(hrv_synth_recording(recipe, &recording, NULL) == HRV_OK);
    return recording;
}

/* The amplitude of the component of x that makes `cycles` turns in each beat. */
static double amplitude_at(const double *x, size_t n, double cycles) {
    const double mean = gsl_stats_mean(x, 1, n);
    double complex sum = 0;
    for (size_t i = 0; i < n; i++)
        sum += (x[i] - mean) * cexp(-2 * M_PI * I * cycles * (double)i);
    return 2 * cabs(sum) / (double)n;
}

TEST(synth, ipfm_beats_come_where_the_integral_is_whole) {
    const hrv_synth_sine sine[] = {{0.1, 400}, {0.3, 350}};
    double x[200], t = 0;
    hrv_synth_ipfm(800, sine, 2, 200, x);
    for (size_t k = 0; k < 200; k++) {
        t += x[k];
        double integral = t;
        for (size_t j = 0; j < 2; j++) {
            const double omega = 2 * M_PI * sine[j].hz / 1000;
            integral += sine[j].amplitude_ms / 800 * (1 - cos(omega * t)) / omega;
        }
        CHECK_CLOSE(integral, 800 * (double)(k + 1), 1e-11);
    }
}

TEST(synth, ipfm_damps_a_small_sine_by_the_sinc) {
    double x[1000];
    hrv_synth_ipfm(800, &(hrv_synth_sine){0.25, 2}, 1, 1000, x);
    CHECK_CLOSE(amplitude_at(x, 1000, 0.2), 2 * sin(M_PI * 0.2) / (M_PI * 0.2), 1e-4);
}

TEST(synth, noise_has_the_exact_covariance_and_its_sum_the_variance_of_motion) {
    enum { N = 16, RUNS = 4000 };
    gsl_rng *generator = hrv_synth_generator(7);
    for (int tenths = 2; tenths <= 8; tenths += 3) {
        const double H = tenths / 10.0;
        double x[N], product[N] = {0}, square_of_sum = 0;
        for (int run = 0; run < RUNS; run++) {
            hrv_synth_fgn(generator, H, N, x);
            for (int k = 0; k < N; k++)
                product[k] += x[0] * x[k] / RUNS;
            square_of_sum += pow(N * gsl_stats_mean(x, 1, N), 2) / RUNS;
        }
        for (int k = 0; k < N; k++) {
            const double r =
                (pow(k + 1, 2 * H) - 2 * pow(k, 2 * H) + pow(fabs(k - 1.0), 2 * H)) / 2;
            CHECK_CLOSE(product[k], r, 4 * sqrt((1 + r * r) / RUNS));
        }
        CHECK_CLOSE(square_of_sum / pow(N, 2 * H), 1, 4 * sqrt(2.0 / RUNS));
    }
    gsl_rng_free(generator);
}

TEST(synth, motion_is_the_running_sum_of_the_noise) {
    hrv_synth recipe = hrv_synth_defaults(HRV_SYNTH_FBM);
    hrv_recording *motion = made(&recipe);
    recipe.model = HRV_SYNTH_FGN;
    hrv_recording *noise = made(&recipe);
    const double *m = hrv_recording_intervals(motion), *x = hrv_recording_intervals(noise);
    for (size_t i = 1; i < recipe.intervals; i++)
        CHECK_CLOSE(m[i] - m[i - 1], x[i] - 800, 1e-9);
    CHECK_CLOSE(gsl_stats_sd(x, 1, 300), 2, 4 / sqrt(600));
    hrv_recording_free(motion);
    hrv_recording_free(noise);
}

/* The linearized model: the interval's answer, in ms for each mmHg, to a pulse pressure that makes
 * `cycles` turns a beat. From dD = D (dS/S - dI/T + I dT/T^2), one beat later. */
static double linear_gain(double cycles) {
    const double complex z = cexp(-2 * M_PI * I * cycles);
    const double complex slow = z * z * (1 + z * (2 + z * (3 + z * (2 + z))));
    const double complex interval = 9 + slow, time_constant = -2 * slow;
    const double complex diastolic =
        75 * (1.0 / 120 - interval / 1425 + 800 * time_constant / (1425.0 * 1425));
    return cabs(interval / (1 - z * (diastolic + 0.016 * interval)));
}

TEST(synth, baroreflex_rests_and_answers_breathing_as_its_linearization_does) {
    double x[1000];
    gsl_rng *generator = hrv_synth_generator(1);
    hrv_synth_baroreflex(generator, &(hrv_baroreflex){950, 9, 0, 0, 0}, 1000, x);
    CHECK_CLOSE(x[999], 950, 1e-12);
    hrv_synth_baroreflex(generator, &(hrv_baroreflex){800, 9, 0, 0, 0.01}, 1000, x);
    CHECK_CLOSE(amplitude_at(x, 1000, 0.3 * 0.8) / 0.01, linear_gain(0.3 * 0.8), 1e-3);
    gsl_rng_free(generator);
}

TEST(synth, baroreflex_resonates_near_ten_seconds) {
    enum { N = 100, PARTS = 40 };
    static double x[N * PARTS];
    gsl_rng *generator = hrv_synth_generator(1);
    hrv_synth_baroreflex(generator, &(hrv_baroreflex){800, 9, 0, 2, 0}, (size_t)N * PARTS, x);
    double power[N / 2] = {0};
    for (size_t k = 1; k < N / 2; k++)
        for (size_t part = 0; part < PARTS; part++)
            power[k] += pow(amplitude_at(x + N * part, N, (double)k / N), 2);
    const double period_s = 0.8 * N / (double)gsl_stats_max_index(power, 1, N / 2);
    CHECK_THAT(period_s > 8 && period_s < 13, "period %g s", period_s);
    gsl_rng_free(generator);
}

TEST(synth, a_change_moves_the_mean_and_scales_the_deviations) {
    hrv_synth recipe = hrv_synth_defaults(HRV_SYNTH_FGN);
    hrv_recording *plain = made(&recipe);
    recipe.changes = 2;
    recipe.change[0] = (hrv_synth_change){100, 700, 0.5};
    recipe.change[1] = (hrv_synth_change){200, 900, 0};
    hrv_recording *changed = made(&recipe);
    const double *x = hrv_recording_intervals(plain), *y = hrv_recording_intervals(changed);
    for (size_t i = 0; i < 300; i++)
        CHECK_CLOSE(y[i], i < 100 ? x[i] : i < 200 ? 300 + x[i] / 2 : 900, 1e-12);
    hrv_recording_free(plain);
    hrv_recording_free(changed);
}

TEST(synth, premature_beats_have_their_share_and_leave_sinus_beats_in_place) {
    hrv_synth recipe = hrv_synth_defaults(HRV_SYNTH_FGN);
    recipe.intervals = 5000;
    recipe.sd_ms = 0;
    recipe.ectopic_share = 0.25;
    hrv_recording *recording = made(&recipe);
    const unsigned char *flags = hrv_recording_flags(recording);
    double premature = 0;
    for (size_t i = 0; i < 5000; i++) {
        const double early = 800 * (double)(i + 1) - hrv_recording_times(recording)[i];
        if (flags[i] & HRV_ENDS_ABNORMAL) {
            premature++;
            CHECK(early > 159.9 && early < 320.1);
            CHECK(flags[i + 1] == (HRV_LABELLED | HRV_STARTS_ABNORMAL));
        } else {
            CHECK_CLOSE(early, 0, 1e-6);
        }
    }
    CHECK_CLOSE(premature / 5000, 0.25, 4 * sqrt(0.25 * 0.75 / 5000));
    hrv_recording_free(recording);
}

TEST(synth, rounding_adds_the_variance_of_two_uniform_errors) {
    hrv_synth recipe = hrv_synth_defaults(HRV_SYNTH_FGN);
    recipe.intervals = 4000;
    hrv_recording *exact = made(&recipe);
    recipe.fs = 128;
    hrv_recording *rounded = made(&recipe);
    double squares = 0;
    for (size_t i = 0; i < 4000; i++)
        squares += pow(hrv_recording_intervals(rounded)[i] - hrv_recording_intervals(exact)[i], 2);
    CHECK_CLOSE(sqrt(squares / 4000), 1000.0 / 128 / sqrt(6), 4 / sqrt(8000));
    hrv_recording_free(exact);
    hrv_recording_free(rounded);
}
