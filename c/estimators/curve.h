/* A measured curve y(x) with errors, and copies of it with fresh noise. */
#ifndef TSAW_CURVE_H
#define TSAW_CURVE_H

#include "text/read_table.h"

#include <gsl/gsl_rng.h>

enum { RESAMPLINGS = 400 };

typedef struct {
    size_t count;
    size_t replicas; /* 0 if the table has only means */
    double *x, *y;
    double *error;   /* 0 where unknown */
    double *samples; /* replica r's y at point i is samples[r · count + i] */
    double *spare;   /* room for 2 `count` numbers, for any function's own use */
    double walks;    /* the --replicas of the table's command, or NaN */
    double tag;      /* a number that tells it from other curves, if its reader sets one */
} Curve;

typedef struct {
    size_t count;
    Curve *items;
} Curves;

/* Allocates zeros. Free the curve even if this fails. */
bool curve_init(Curve *curve, size_t count, size_t replicas);
void curve_free(Curve *curve);

/* Allocates curves without points. Free them even if this fails. */
bool curves_init(Curves *curves, size_t count);
void curves_free(Curves *curves);

typedef struct {
    const char *x, *y;
    const char *error; /* NULL for "<y>_err", if there is such a column */
} Columns;

/* Reads those columns, and where they exist the replicas "<y>_1", "<y>_2", …. Free the curve even
 * if this fails. */
bool curve_read(Curve *curve, const Table *table, Columns columns, Problem *problem);

/* Divides point i, with its error and replicas. */
void curve_divide(Curve *curve, size_t i, double divisor);

/* Replaces the points by their mean. Without replicas they count as fully correlated. */
void curve_average(Curve *curve);

/* Draws y as another experiment might have found it: from the replicas, with replacement, or
 * without replicas from independent normal errors. */
void curve_resample(const Curve *curve, gsl_rng *rng, double *y);

#endif
