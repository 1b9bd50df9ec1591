/* Two groups pooled and sorted, as runs of equal values: what rank tests and ROC curves need. */
#ifndef HRV_NUMERICS_RANKS_H
#define HRV_NUMERICS_RANKS_H

#include "hrvref/status.h"

#include <stddef.h>

typedef struct {
    size_t in_a, in_b;
} hrv_tie_group;

/* A sorted copy, to be freed. Refuses an empty list, and values that are not finite. */
hrv_status hrv_sorted_copy(const double *values, size_t n, double **sorted);

/* One group for each distinct value, in rising order; to be freed. */
hrv_status hrv_tie_groups(const double *a, size_t n_a, const double *b, size_t n_b,
                          hrv_tie_group **groups, size_t *count);

/* The pairs with a > b, and half of those with a = b. */
double hrv_pairs_won(const hrv_tie_group *groups, size_t count);

#endif
