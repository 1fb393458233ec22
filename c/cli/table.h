/* Printing a table: comment lines, a header, and rows, separated by tabs. Write errors are caught
 * by finish_output. */
#ifndef TSAW_TABLE_H
#define TSAW_TABLE_H

#include "measure/results.h"

/* Prints the format version and the command. More "# …" lines may follow. */
void table_preamble(const char *command);

/* Prints the header row: `columns`, then "<quantity>_1" and so on for each kept replica. */
void table_header(const char *columns, const char *quantity, const Results *results);

/* Prints a tab and the number, to so many digits, or to 9. */
void table_rounded(double value, int digits);
void table_number(double value);

/* Prints the mean of value i, and its error. */
void table_mean(const Results *results, size_t i);

/* Prints value i of each kept replica, and ends the row. */
void table_end_row(const Results *results, size_t i);

#endif
