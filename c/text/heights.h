/* A matrix of heights: the last snapshot in a table of tsaw-landscape, or else a table's numbers,
 * without any labels of its rows and columns, a first line of sizes, or brackets. */
#ifndef TSAW_HEIGHTS_H
#define TSAW_HEIGHTS_H

#include "text/read_table.h"

typedef struct {
    size_t rows, columns;
    double *values;                           /* row by row; an empty cell is NaN */
    char lattice[32], side[32], boundary[32]; /* from the command of a snapshot, or empty */
} Heights;

/* The `side` that is expected tells labels 0, 1, 2, … from heights. Free the values even if this
 * fails. */
bool heights_parse(const char *bytes, size_t size, size_t side, Heights *heights, Problem *problem);

#endif
