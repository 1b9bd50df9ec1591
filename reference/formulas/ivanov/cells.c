/* Section 2: the covering cells of one mesh.
 *
 *     N(B) = the cells [c/B, (c+1)/B) x [r/B, (r+1)/B) that hold a point of the trajectory
 *
 * It goes column by column, since a whole mesh around one artefact would not fit in memory. In this
 * file a coordinate is in cells: y B, or v B. The segments come sorted by y0.
 */
#include "formulas/ivanov/ivanov.h"

#include "numerics/row_set.h"

#include <stdlib.h>

/* For y0 < y < y1. Rounding must not carry the line past its end. */
static double v_at(const hrv_segment *s, double y) {
    const double v = s->v0 + (y - s->y0) * (s->v1 - s->v0) / (s->y1 - s->y0);
    return (s->v1 > s->v0) == (v > s->v1) ? s->v1 : v;
}

static double v_entering(const hrv_segment *s, double column) {
    return column <= s->y0 ? s->v0 : column < s->y1 ? v_at(s, column) : s->v1;
}

/* The rows that a segment touches at column <= y < column + 1. */
static hrv_run rows_touched(const hrv_segment *s, double column) {
    const bool goes_on = s->y1 >= column + 1;
    const double enters = v_entering(s, column);
    const double leaves = goes_on ? v_entering(s, column + 1) : s->v1;
    if (leaves <= enters)
        return (hrv_run){(int64_t)floor(leaves), (int64_t)floor(enters)};
    /* The point at which it leaves belongs to the next column. */
    return (hrv_run){(int64_t)floor(enters), (int64_t)(goes_on ? ceil(leaves) - 1 : floor(leaves))};
}

/* `crossing` and the rows of `column_cells` have room for every segment. */
static int64_t sweep(const hrv_segment *segments, size_t count, double B, hrv_segment *crossing,
                     hrv_row_set column_cells) {
    int64_t N = 0;
    size_t started = 0, crossing_count = 0;
    double column = floor(segments[0].y0 * B);
    while (started < count || crossing_count > 0) {
        for (; started < count && segments[started].y0 * B < column + 1; started++) {
            const hrv_segment *s = &segments[started];
            crossing[crossing_count++] = (hrv_segment){s->y0 * B, s->v0 * B, s->y1 * B, s->v1 * B};
        }
        size_t going_on = 0;
        column_cells.n = 0;
        for (size_t i = 0; i < crossing_count; i++) {
            hrv_row_set_add(&column_cells, rows_touched(&crossing[i], column));
            if (crossing[i].y1 >= column + 1)
                crossing[going_on++] = crossing[i];
        }
        N += hrv_row_set_size(&column_cells);
        crossing_count = going_on;
        column++;
    }
    return N;
}

hrv_value hrv_ivanov_cells(const hrv_segment *segments, size_t count, double B) {
    hrv_segment *crossing = calloc(count, sizeof *crossing);
    hrv_run *runs = calloc(count, sizeof *runs);
    hrv_value N = hrv_undefined(HRV_NO_MEMORY);
    if (crossing && runs)
        N = hrv_defined((double)sweep(segments, count, B, crossing, (hrv_row_set){.runs = runs}));
    free(runs);
    free(crossing);
    return N;
}
