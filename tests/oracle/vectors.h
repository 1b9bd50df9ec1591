/* Reads the conformance vectors and writes their expected values, without the library's readers or
 * writers. Paths are from the project's root. */
#ifndef TESTS_ORACLE_VECTORS_H
#define TESTS_ORACLE_VECTORS_H

#include "tests/oracle/table.h"

#define VECTORS "fixtures/vectors"

/* `file` is as in index.tsv. The caller frees `.at`. */
oracle_recording vectors_read(const char *file);

/* All in new memory: the first line and a row of expected.csv, and a vector's file of curves. */
char *vectors_header(void);
char *vectors_row(const char *file, const oracle_result *result);
char *vectors_curves_path(const char *file);
char *vectors_curves(const char *file, const oracle_result *result);

#endif
