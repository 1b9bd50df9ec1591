/* The public recordings, as the manifest describes them. */
#ifndef VALIDATION_FRAMEWORK_PUBLIC_DATA_H
#define VALIDATION_FRAMEWORK_PUBLIC_DATA_H

#include "validation/framework/ledger.h"
#include "validation/framework/printed.h"

#include <stdio.h>

/* manifest.tsv or sources.tsv. */
table data_table(const char *name);

/* The paths that a cohort names, in the manifest's order, ended by NULL. */
const char **cohort_paths(const item *group);

/* Why a paper's cohorts cannot be used; NULL if every file has its size and SHA-256. */
const char *data_fault(const paper *of_paper);

/* The rows of the manifest that have been found good, with its header. */
void write_checksums(FILE *out);

/* The row of sources.tsv for a cohort. */
size_t source_row(table sources, const item *group);

/* "physionet/nsr2db, physionet/edb": the databases behind an item's cohorts. */
const char *database_names(const item *it);

/* A table of the generators that have been seeded, sorted. */
void write_seeds(FILE *out);

#endif
