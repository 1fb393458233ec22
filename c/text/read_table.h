/* Reading a table: one of ours, or one that a person or a spreadsheet saved. outline.h says which
 * lines count. A later header holds for the rows below it. A damaged row is refused only when its
 * numbers are read, so that it can be dropped first. */
#ifndef TSAW_READ_TABLE_H
#define TSAW_READ_TABLE_H

#include "text/problem.h"

#include <stddef.h>

enum { MAX_TABLE_BYTES = 64 << 20, NAME_SIZE = 24 };

typedef struct {
    size_t line;
    size_t wrong_fields; /* how many it has, if that does not suit the columns; otherwise 0 */
} RowOrigin;

typedef struct {
    size_t rows, columns;
    const char **cells;       /* the header's, then each row's */
    const char **other_names; /* of the columns, from a second line of the header */
    RowOrigin *origins;
    size_t units_line, footer_line; /* 0 if there is none */
    size_t possible_header;         /* a comment among the rows that may name other columns */
    const char *command;            /* from the "# command:" line, or NULL */
    char separator;
    bool has_names;
    bool has_decimal_comma, has_decimal_point; /* somewhere, beyond doubt */
    char *text;                                /* owns all the strings */
} Table;

/* Free the table even if these fail. The path "-" is the standard input. */
bool table_parse(const char *bytes, size_t size, Table *table, Problem *problem);
bool table_load(const char *path, Table *table, Problem *problem);
void table_free(Table *table);

/* Drops the rows for which `keep` is false. */
void table_keep_rows(Table *table, const bool *keep);

/* The index of the column with this name, where "Sigma err (mm)" is "sigma_err", or else with
 * this number, from 1; table->columns if there is none, or more than one. */
size_t table_column(const Table *table, const char *name);

/* Whether several columns have this name. */
bool table_repeats_name(const Table *table, const char *name);

/* The length of a name without a unit in brackets after it. */
size_t length_without_unit(const char *name);

/* The first column after any nameless ones, in which pandas and R number the rows. */
size_t table_first_column(const Table *table);

/* The column's name if it has one of its own, or else its number, which is written into `number`.
 */
const char *table_column_name(const Table *table, size_t column, char number[NAME_SIZE]);

/* Fails if a row has too few or too many fields. */
bool table_rows_are_whole(const Table *table, Problem *problem);

/* "nan", "NA" and an empty cell are NaN. A decimal comma is accepted where it cannot be anything
 * else. */
bool table_cell_number(const Table *table, size_t row, size_t column, double *number,
                       Problem *problem);

/* The same for a column, whose rows must be whole. */
bool table_column_numbers(const Table *table, size_t column, double *numbers, Problem *problem);

/* Copies the value of --name in the table's command. False if it has none. */
bool table_flag(const Table *table, const char *name, char *value, size_t size);

/* Fills in one value for each row: the column `name`, or else that flag of the table's command. */
bool table_quantity(const Table *table, const char *name, double *values, Problem *problem);

#endif
