#include "numerics/row_set.h"

#include <string.h>

void hrv_row_set_add(hrv_row_set *set, hrv_run run) {
    hrv_run *runs = set->runs;
    size_t first = 0; /* the first run that touches the new one, or lies beyond it */
    for (size_t end = set->n; first < end;) {
        const size_t middle = (first + end) / 2;
        if (runs[middle].last + 1 < run.first)
            first = middle + 1;
        else
            end = middle;
    }
    size_t beyond = first;
    for (; beyond < set->n && runs[beyond].first <= run.last + 1; beyond++) {
        run.first = runs[beyond].first < run.first ? runs[beyond].first : run.first;
        run.last = runs[beyond].last > run.last ? runs[beyond].last : run.last;
    }
    if (beyond != first + 1)
        memmove(runs + first + 1, runs + beyond, (set->n - beyond) * sizeof *runs);
    runs[first] = run;
    set->n = first + 1 + (set->n - beyond);
}

int64_t hrv_row_set_size(const hrv_row_set *set) {
    int64_t size = 0;
    for (size_t i = 0; i < set->n; i++)
        size += set->runs[i].last - set->runs[i].first + 1;
    return size;
}
