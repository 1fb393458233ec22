/* One line of a table: its separator, its cells, and the numbers in them. */
#ifndef TSAW_TABLE_ROW_H
#define TSAW_TABLE_ROW_H

#include "text/fields.h"

#include <stdbool.h>
#include <stddef.h>

enum { LONGEST_NUMBER = 64 };

/* A bar if both lines have one, and it parts numbers in the row. Otherwise a tab, a semicolon, a
 * comma or a space: the first of them that the header has. */
char separator_between(const char *header, const char *row);

/* Starts after the bar with which Markdown opens a row. */
Splitter table_splitter(const char *line, char separator);

typedef struct {
    size_t all, filled; /* the second without empty fields at the end */
} FieldCount;

/* Cuts the line up in place, and stores exactly `wanted` fields; those that it lacks are empty. */
FieldCount split(char *line, char separator, const char **fields, size_t wanted);

/* Also takes a decimal comma, Fortran's 1D5, and nan or R's NA. */
bool read_cell(const char *cell, double *value);

typedef struct {
    size_t fields, numbers;
    size_t leading_numbers; /* before the first field that is none */
    size_t labels;          /* the fields before the first that starts like a number */
    size_t counting;        /* the fields that go 0, 1, 2, … */
} RowSummary;

RowSummary summarise_row(const char *line, char separator);

#endif
