/* The small tables that the oracle's programs and tests read. A missing file ends the program. */
#ifndef TESTS_ORACLE_TABLE_H
#define TESTS_ORACLE_TABLE_H

#include "tests/oracle/bridge.h"

/* Row 0 is the first line. Fields are not quoted. */
typedef struct {
    char *text, **fields;
    size_t rows, columns;
} oracle_table;

/* In new memory. */
char *table_file_text(const char *path);

oracle_table table_read(const char *path, char separator);
void table_free(const oracle_table *table);
const char *table_field(const oracle_table *table, size_t row, size_t column);
/* The first row that has `key` among the words of its first field, or 0. */
size_t table_row_of(const oracle_table *table, const char *key);
/* From a table of "id, relative, absolute"; `otherwise` if it has no numbers for the ID. */
bridge_margin table_margin(const oracle_table *table, const char *id, bridge_margin otherwise);

#endif
