/* Straight-line fits, and results that carry their errors. */
#ifndef TSAW_LINE_H
#define TSAW_LINE_H

#include <math.h>
#include <stdbool.h>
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

static const Estimate NO_ESTIMATE = {NAN, NAN, NAN, NAN};

/* The three parts, added in quadrature. */
double estimate_error(Estimate estimate);

/* count / all. Twice the noise covers Wilson's interval of two standard deviations, which does not
 * vanish at 0 or 1. */
Estimate binomial_share(double count, double all);

/* The chance of a larger χ² if the points are independent; NaN if there is no such test. */
double fit_p_value(double chi2, double freedom);

/* Whether that chance is below 0.001. */
bool fit_is_poor(double chi2, double freedom);

/* The factor on a fit's noise: √(χ² / freedom) for a poor fit, and otherwise 1. */
double poor_fit_widening(double chi2, double freedom);

/* The larger distance from `value` to two others; a NaN is left out. */
double larger_shift(double value, double one, double other);

/* How many of `count` points to leave out at one end when the fit range is varied: a third, as long
 * as `fewest` remain. */
size_t points_to_drop(size_t count, size_t fewest);

#endif
