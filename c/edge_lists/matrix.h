/* Whether rows of numbers are a matrix, and where its cells are. */
#ifndef TSAW_MATRIX_H
#define TSAW_MATRIX_H

#include "edge_lists/lines.h"
#include "text/fields.h"

typedef struct {
    char separator;
    bool has_top, has_left; /* a row, and a column, of labels */
    size_t rows, columns;   /* without those */
} MatrixShape;

/* An empty cell, or a missing value, is 0. False if it is no number. */
bool cell_value(Field cell, double *value);

/* The shape that the rows would have as a matrix. A square one is preferred. */
MatrixShape matrix_shape(Cursor first);

/* Whether they are much more likely a matrix than a few edges with as many columns. */
bool looks_like_matrix(Cursor first);

#endif
