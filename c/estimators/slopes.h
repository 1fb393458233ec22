/* The slope of the line through a few neighbouring points. */
#ifndef TSAW_SLOPES_H
#define TSAW_SLOPES_H

#include "estimators/points.h"

typedef struct {
    Points points; /* with room for the curves' points */
    Axis x_axis, y_axis;
    size_t first, count;
} Stretch;

/* NaN if a point does not lie on the axes. */
Estimate stretch_slope(const Stretch *stretch, Curves curves);

/* The mean x of its points, on the axis. The points must have been gathered. */
double stretch_middle(const Stretch *stretch);

#endif
