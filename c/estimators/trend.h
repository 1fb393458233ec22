/* A straight line through the points of several curves, on axes that may be logarithmic. */
#ifndef TSAW_TREND_H
#define TSAW_TREND_H

#include "estimators/points.h"

typedef struct {
    size_t points;
    Estimate slope, intercept;
    double slope_without_low, slope_without_high; /* with a third of the points left out */
    double chi2;                                  /* NaN if the points have no errors */
} Trend;

/* The noise comes from resampling the curves, and is widened if the line fits poorly. If some point
 * has no error, it comes from the scatter about the line. */
bool trend_fit(Curves curves, Axis x_axis, Axis y_axis, Trend *trend, Problem *problem);

#endif
