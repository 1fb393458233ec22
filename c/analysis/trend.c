#include "analysis/trend.h"

#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <stdlib.h>

static double transform(Axis axis, double value) {
    if (axis == AXIS_LINEAR) return value;
    return axis == AXIS_LOG ? log(value) : log(log(value));
}

static double derivative(Axis axis, double value) {
    if (axis == AXIS_LINEAR) return 1;
    return axis == AXIS_LOG ? 1 / value : 1 / (value * log(value));
}

/* All points, on the transformed axes and in order of x. */
typedef struct {
    size_t count;
    size_t *origin; /* each point's index among the curves' points, taken one curve after another */
    double *x, *y, *errors, *raw, *scratch;
} Points;

static bool gather(Points *points, const Curve *curves, size_t count, Axis x_axis, Axis y_axis,
                   Problem *problem) {
    size_t n = 0;
    for (const Curve *curve = curves; curve < curves + count; curve++)
        for (size_t i = 0; i < curve->count; i++) points->raw[n++] = curve->x[i];
    gsl_sort_index(points->origin, points->raw, 1, n);
    for (size_t k = 0; k < n; k++) {
        const Curve *curve = curves;
        size_t i = points->origin[k];
        for (; i >= curve->count; curve++) i -= curve->count;
        points->x[k] = transform(x_axis, curve->x[i]);
        points->y[k] = transform(y_axis, curve->y[i]);
        points->errors[k] = curve->error[i] * fabs(derivative(y_axis, curve->y[i]));
        if (!isfinite(points->x[k] + points->y[k]))
            return complain(problem, "the point (%g, %g) has no logarithm; narrow the range",
                            curve->x[i], curve->y[i]);
    }
    return true;
}

static Line fit_part(const Points *points, size_t first, size_t count) {
    return line_fit(points->x + first, points->y + first, points->errors + first, count,
                    points->scratch);
}

/* A resampled point is moved along the tangent of its axis, so that it never leaves the axis. */
static void resample(Points *points, const Curve *curves, size_t count, gsl_rng *rng,
                     Trend *trend) {
    double slopes[RESAMPLINGS];
    double intercepts[RESAMPLINGS];
    double *moved = points->scratch + points->count;
    for (int b = 0; b < RESAMPLINGS; b++) {
        double *deviations = points->raw;
        for (const Curve *curve = curves; curve < curves + count; deviations += curve++->count) {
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
    trend->slope.noise = gsl_stats_sd(slopes, 1, RESAMPLINGS);
    trend->intercept.noise = gsl_stats_sd(intercepts, 1, RESAMPLINGS);
}

static bool fit(Points *points, const Curve *curves, size_t count, gsl_rng *rng, Trend *trend,
                Problem *problem) {
    const size_t n = points->count;
    const Line line = fit_part(points, 0, n);
    if (!isfinite(line.slope))
        return complain(problem, "a line needs two different x, and the range holds %zu points", n);
    const size_t dropped = points_to_drop(n, 2);
    const Line high = fit_part(points, dropped, n - dropped);
    const Line low = fit_part(points, 0, n - dropped);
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
        resample(points, curves, count, rng, trend);
    }
    return true;
}

bool trend_fit(const Curve *curves, size_t count, Axis x_axis, Axis y_axis, Trend *trend,
               Problem *problem) {
    size_t n = 0;
    for (size_t c = 0; c < count; c++) n += curves[c].count;
    double *numbers = calloc(6 * n + 1, sizeof *numbers);
    size_t *origin = calloc(n + 1, sizeof *origin);
    gsl_rng *rng = gsl_rng_alloc(gsl_rng_mt19937);
    bool ok = numbers && origin && rng;
    if (ok) {
        Points points = {
            n, origin, numbers, numbers + n, numbers + 2 * n, numbers + 3 * n, numbers + 4 * n};
        ok = gather(&points, curves, count, x_axis, y_axis, problem) &&
             fit(&points, curves, count, rng, trend, problem);
    } else {
        complain(problem, "out of memory");
    }
    gsl_rng_free(rng);
    free(origin);
    free(numbers);
    return ok;
}
