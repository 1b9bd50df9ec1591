/* The numbers that papers/ holds, so that no harness writes them a second time. */
#ifndef VALIDATION_FRAMEWORK_PRINTED_H
#define VALIDATION_FRAMEWORK_PRINTED_H

#include <stddef.h>

/* Tab-separated text with a header row. Lines that start with # are left out. */
typedef struct {
    size_t rows;
    const char **header; /* ended by NULL */
    const char ***row;
} table;

table table_from(const char *tsv);

/* A table of the tree, such as "papers/ivanov/patients.tsv". */
table printed_table(const char *path);

/* By row, from 0, and column name. A cell that is no number is NaN. */
const char *table_text(table cells, size_t row, const char *column);
double table_number(table cells, size_t row, const char *column);

/* A further key of a claim, erratum, exhibit or cohort, such as a criterion's `limit`. */
const char *entry_text(const char *id, const char *key);
double entry_number(const char *id, const char *key);

#endif
