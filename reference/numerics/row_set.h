/* A set of whole numbers, held as sorted runs, so that a long run costs no more than a short one.
 */
#ifndef HRV_NUMERICS_ROW_SET_H
#define HRV_NUMERICS_ROW_SET_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    int64_t first, last;
} hrv_run;

typedef struct {
    size_t n;
    hrv_run *runs; /* the caller makes room for one run for each that it adds */
} hrv_row_set;

void hrv_row_set_add(hrv_row_set *set, hrv_run run);
int64_t hrv_row_set_size(const hrv_row_set *set);

#endif
