/* What the words in a line of a table say about it: that it holds units, totals or a failed cell.
 */
#ifndef TSAW_TABLE_WORDS_H
#define TSAW_TABLE_WORDS_H

#include <stdbool.h>

/* As #DIV/0! or #N/A, which look like comments. */
bool starts_with_spreadsheet_error(const char *text);

/* Whether it has a common or bracketed unit, and otherwise only 1, a dash or nothing. */
bool is_row_of_units(const char *line, char separator);

/* Whether the lower of two lines of words is more like units, and the upper more like names. */
bool are_units_of(const char *lower, const char *upper, char separator);

/* Whether its first word is "Total", "Mean" or the like. */
bool is_row_of_totals(const char *line, char separator);

#endif
