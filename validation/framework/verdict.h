/* The rule that turns what a harness found into a verdict. */
#ifndef VALIDATION_FRAMEWORK_VERDICT_H
#define VALIDATION_FRAMEWORK_VERDICT_H

#include <stdbool.h>
#include <stddef.h>

typedef enum {
    REPRODUCED,
    REPLICATED,
    NOT_REPLICATED,
    INCONSISTENT,
    UNTESTABLE,
    NOT_RUN,
    VERDICTS
} verdict;

typedef struct {
    const char *name, *colour, *meaning;
} verdict_words;

extern const verdict_words verdicts[VERDICTS];

/* Bonferroni's, so that one test's verdict does not depend on another's result. */
double corrected_p(double p, size_t tests);

/* VERDICTS if the basis is unknown. `p` is the corrected one, and counts for `test` alone. */
verdict verdict_for(const char *basis, bool data_present, bool holds, double p);

/* VERDICTS if there is none of that name. */
verdict verdict_named(const char *name);

#endif
