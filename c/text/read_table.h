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

enum { MAX_SHEET_BYTES = 64 << 20, NAME_SIZE = 24 };

typedef struct {
    size_t rows, columns;
    const char **cells;  /* the header's, then each row's */
    size_t *lines;       /* the line number of each row */
    const char *command; /* from the "# command:" line, or NULL */
    char separator;
    bool has_names;
    char *text; /* owns all the strings */
} Sheet;

/* Free the sheet even if these fail. The path "-" is the standard input. */
bool sheet_parse(const char *bytes, size_t size, Sheet *sheet, Problem *problem);
bool sheet_load(const char *path, Sheet *sheet, Problem *problem);
void sheet_free(Sheet *sheet);

/* Drops the rows for which `keep` is false. */
void sheet_keep_rows(Sheet *sheet, const bool *keep);

/* The index of the column with this name, where "Sigma err" is "sigma_err", or else with this
 * number, from 1; sheet->columns if there is none. */
size_t sheet_column(const Sheet *sheet, const char *name);

/* The first column after any nameless ones, in which pandas and R number the rows. */
size_t sheet_first_column(const Sheet *sheet);

/* The column's name, or else its number, which is written into `number`. */
const char *sheet_name(const Sheet *sheet, size_t column, char number[NAME_SIZE]);

/* Reads a column's numbers. "nan", "NA" and an empty cell are NaN. A decimal comma is accepted
 * where it cannot be anything else. */
bool sheet_numbers(const Sheet *sheet, size_t column, double *numbers, Problem *problem);

/* Copies the value of --name in the table's command. False if it has none. */
bool sheet_flag(const Sheet *sheet, const char *name, char *value, size_t size);

/* Fills in one value for each row: the column `name`, or else that flag of the table's command. */
bool sheet_quantity(const Sheet *sheet, const char *name, double *values, Problem *problem);

#endif
