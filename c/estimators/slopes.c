#include "estimators/slopes.h"

#include "estimators/jackknife.h"

#include <gsl/gsl_statistics_double.h>

static double slope(const void *settings, Curves curves) {
    const Stretch *stretch = settings;
    Problem ignored;
    if (!points_gather(&stretch->points, curves, stretch->x_axis, stretch->y_axis, &ignored))
        return NAN;
    return points_line(&stretch->points, stretch->first, stretch->count).slope;
}

Estimate stretch_slope(const Stretch *stretch, Curves curves) {
    return jackknife(slope, stretch, curves);
}

double stretch_middle(const Stretch *stretch) {
    return gsl_stats_mean(stretch->points.x + stretch->first, 1, stretch->count);
}
