/* Straight-line fits, and results that carry their errors. */
#ifndef TSAW_LINE_H
#define TSAW_LINE_H

#include <stddef.h>

typedef struct {
    double slope, intercept, chi2;
    double slope_scatter, intercept_scatter; /* errors judged from the residuals alone */
} Line;

/* Weighted least squares. If any error is 0, all points weigh the same, and chi2 is the plain sum
 * of squares. The slope is NaN for fewer than two different x. `scratch` holds `count` numbers. */
Line line_fit(const double *x, const double *y, const double *errors, size_t count,
              double *scratch);

typedef struct {
    double value;
    double noise; /* the standard deviation over resamplings */
    double range; /* the larger shift when points at either end are left out */
    double level; /* the larger shift when the definition of h* changes */
} Estimate;

/* The three parts, added in quadrature. */
double estimate_error(Estimate estimate);

/* The larger distance from `value` to two others; a NaN is left out. */
double larger_shift(double value, double one, double other);

/* How many of `count` points to leave out at one end when the fit range is varied: a third, as long
 * as `fewest` remain. */
size_t points_to_drop(size_t count, size_t fewest);

#endif
