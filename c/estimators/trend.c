#include "estimators/trend.h"

#include <gsl/gsl_statistics_double.h>

/* A resampled point is moved along the tangent of its axis, so that it never leaves the axis. */
static void resample(const Points *points, Curves curves, gsl_rng *rng, Trend *trend) {
    double slopes[RESAMPLINGS];
    double intercepts[RESAMPLINGS];
    double *moved = points->scratch + points->count;
    for (int b = 0; b < RESAMPLINGS; b++) {
        double *deviations = points->raw;
        for (const Curve *curve = curves.items; curve < curves.items + curves.count;
             deviations += curve++->count) {
            curve_resample(curve, rng, deviations);
            for (size_t i = 0; i < curve->count; i++)
                deviations[i] = (deviations[i] - curve->y[i]) / curve->error[i];
        }
        for (size_t k = 0; k < points->count; k++)
            moved[k] = points->y[k] + points->raw[points->origin[k]] * points->errors[k];
        const Line line =
            line_fit(points->x, moved, points->errors, points->count, points->scratch);
        slopes[b] = line.slope;
        intercepts[b] = line.intercept;
    }
    const double widening = poor_fit_widening(trend->chi2, (double)points->count - 2);
    trend->slope.noise = widening * gsl_stats_sd(slopes, 1, RESAMPLINGS);
    trend->intercept.noise = widening * gsl_stats_sd(intercepts, 1, RESAMPLINGS);
}

static bool fit(const Points *points, Curves curves, gsl_rng *rng, Trend *trend, Problem *problem) {
    const size_t n = points->count;
    const Line line = points_line(points, 0, n);
    if (n == 0 || points->x[0] == points->x[n - 1])
        return complain(problem, "a line needs two different x, and the range holds %zu points", n);
    if (!isfinite(line.slope))
        return complain(problem, "a value or an error is too large or too small to be squared");
    const size_t dropped = points_to_drop(n, 2);
    const Line high = points_line(points, dropped, n - dropped);
    const Line low = points_line(points, 0, n - dropped);
    *trend = (Trend){
        .points = n,
        .slope = {line.slope, line.slope_scatter, larger_shift(line.slope, low.slope, high.slope),
                  0},
        .intercept = {line.intercept, line.intercept_scatter,
                      larger_shift(line.intercept, low.intercept, high.intercept), 0},
        .slope_without_low = high.slope,
        .slope_without_high = low.slope,
        .chi2 = NAN,
    };
    if (gsl_stats_min(points->errors, 1, n) > 0) {
        trend->chi2 = line.chi2;
        resample(points, curves, rng, trend);
    }
    return true;
}

bool trend_fit(Curves curves, Axis x_axis, Axis y_axis, Trend *trend, Problem *problem) {
    Points points;
    gsl_rng *rng = gsl_rng_alloc(gsl_rng_mt19937);
    const bool ok = points_init(&points, curves, problem) &&
                    (rng || complain(problem, "out of memory")) &&
                    points_gather(&points, curves, x_axis, y_axis, problem) &&
                    fit(&points, curves, rng, trend, problem);
    gsl_rng_free(rng);
    points_free(&points);
    return ok;
}
