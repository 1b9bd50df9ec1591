/* Baevsky & Berseneva, section 3.1, item 7: NArr. */
#include "tests/oracle/measures/parts.h"

#include <stdlib.h>

static int by_size(const void *a, const void *b) {
    const double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

/* -1 if interval i is over 20 % shorter than the median around it, +1 if so much longer, else 0. */
static int deviance(const oracle_recording *recording, size_t i) {
    double around[11];
    size_t n = 0;
    for (size_t j = i < 5 ? 0 : i - 5; j <= i + 5 && j < recording->n; j++)
        around[n++] = recording->at[j].ms;
    qsort(around, n, sizeof *around, by_size);
    const real median = quo(add(num(around[(n - 1) / 2]), num(around[n / 2])), num(2));
    const real x = num(recording->at[i].ms);
    const bool far = oracle_order(real_abs(sub(x, median)), quo(median, num(5))) > 0;
    return far ? real_compare(x, median) : 0;
}

bool *oracle_suspects(const oracle_recording *recording) {
    bool *suspect = oracle_allocate(recording->n, sizeof *suspect);
    int before = 0;
    for (size_t i = 0; i < recording->n; i++) {
        const int now = deviance(recording, i);
        const bool pause = now > 0 && before < 0 && !recording->at[i].after_gap;
        suspect[i] = now != 0 && !pause;
        before = now;
    }
    return suspect;
}

void oracle_arrhythmia(const oracle_job *job) {
    const oracle_recording *recording = &job->selected;
    bool *suspect = oracle_suspects(recording);
    size_t beats = 0, arrhythmic = 0;
    for (size_t i = 0; i < recording->n; i++) {
        const oracle_interval interval = recording->at[i];
        if (i == 0 || interval.after_gap) {
            beats++;
            arrhythmic += interval.starts_abnormal;
        }
        beats++;
        arrhythmic += interval.labelled ? interval.ends_abnormal : suspect[i];
    }
    free(suspect);
    const real narr = beats > 0 ? num(arrhythmic) : real_undefined(TOO_SHORT);
    oracle_put(job, "baevsky.narr", narr);
    oracle_put(job, "baevsky.narr_pct", percent(narr, num(beats)));
}
