/* Whether points lie on a straight line: the slope at their upper end over that at their lower. */
#ifndef TSAW_BEND_H
#define TSAW_BEND_H

#include "estimators/points.h"

typedef struct {
    Estimate ratio, low, high; /* the noise is widened if the two lines fit poorly */
    double chi2, freedom;      /* of both lines together */
} Bend;

/* Each end holds `part` of the points, rounded up, and at least two. With fewer than three points
 * the estimates are NaN. */
bool bend_fit(Curves curves, Axis x_axis, Axis y_axis, double part, Bend *bend, Problem *problem);

#endif
