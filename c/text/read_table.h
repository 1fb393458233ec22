/* Reading a table: one of ours, or one that a person or a spreadsheet saved.
 *
 * Blank lines, code fences and lines that start with # are skipped. The header is the line above
 * the first row of numbers, and anything above it is a title. The header's separator (tab,
 * semicolon, comma or spaces, in that order) holds for all rows. Without a header, a comment just
 * above the rows names the columns if it has as many fields; otherwise they have only numbers. */
#ifndef TSAW_READ_TABLE_H
#define TSAW_READ_TABLE_H

#include "text/problem.h"

#include <stddef.h>

enum { MAX_TABLE_BYTES = 64 << 20, NAME_SIZE = 24 };

typedef struct {
    size_t rows, columns;
    const char **cells;  /* the header's, then each row's */
    size_t *lines;       /* the line number of each row */
    const char *command; /* from the "# command:" line, or NULL */
    char separator;
    bool has_names;
    char *text; /* owns all the strings */
} Table;

/* Free the table even if these fail. The path "-" is the standard input. */
bool table_parse(const char *bytes, size_t size, Table *table, Problem *problem);
bool table_load(const char *path, Table *table, Problem *problem);
void table_free(Table *table);

/* Drops the rows for which `keep` is false. */
void table_keep_rows(Table *table, const bool *keep);

/* The index of the column with this name, where "Sigma err" is "sigma_err", or else with this
 * number, from 1; table->columns if there is none. */
size_t table_column(const Table *table, const char *name);

/* The first column after any nameless ones, in which pandas and R number the rows. */
size_t table_first_column(const Table *table);

/* The column's name, or else its number, which is written into `number`. */
const char *table_column_name(const Table *table, size_t column, char number[NAME_SIZE]);

/* Reads a column's numbers. "nan", "NA" and an empty cell are NaN. A decimal comma is accepted
 * where it cannot be anything else. */
bool table_column_numbers(const Table *table, size_t column, double *numbers, Problem *problem);

/* Copies the value of --name in the table's command. False if it has none. */
bool table_flag(const Table *table, const char *name, char *value, size_t size);

/* Fills in one value for each row: the column `name`, or else that flag of the table's command. */
bool table_quantity(const Table *table, const char *name, double *values, Problem *problem);

#endif
