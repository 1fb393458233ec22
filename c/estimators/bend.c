#include "estimators/bend.h"

#include "estimators/jackknife.h"

#include <math.h>

typedef struct {
    Points points;
    Axis x_axis, y_axis;
    size_t count; /* at each end */
} Ends;

typedef struct {
    Line low, high;
} Lines;

static Lines lines_through(const Ends *ends, Curves curves) {
    Problem ignored;
    const Points *points = &ends->points;
    if (!points_gather(points, curves, ends->x_axis, ends->y_axis, &ignored))
        return (Lines){{.slope = NAN}, {.slope = NAN}};
    return (Lines){points_line(points, 0, ends->count),
                   points_line(points, points->count - ends->count, ends->count)};
}

static double low_slope(const void *ends, Curves curves) {
    return lines_through(ends, curves).low.slope;
}

static double high_slope(const void *ends, Curves curves) {
    return lines_through(ends, curves).high.slope;
}

static double slope_ratio(const void *ends, Curves curves) {
    const Lines lines = lines_through(ends, curves);
    return lines.high.slope / lines.low.slope;
}

/* Each line answers for its own misfit. Returns what that adds to the noise, in quadrature. */
static double widen(Estimate *slope, Line line, double freedom) {
    const double added = slope->noise * sqrt(fmax(0, line.chi2 / freedom - 1));
    slope->noise = hypot(slope->noise, added);
    return added;
}

static Bend measure(const Ends *ends, Curves curves) {
    const Lines lines = lines_through(ends, curves);
    Bend bend = {jackknife(slope_ratio, ends, curves), jackknife(low_slope, ends, curves),
                 jackknife(high_slope, ends, curves), lines.low.chi2 + lines.high.chi2,
                 2 * ((double)ends->count - 2)};
    if (!fit_is_poor(bend.chi2, bend.freedom)) return bend;
    const double low = widen(&bend.low, lines.low, bend.freedom / 2);
    const double high = widen(&bend.high, lines.high, bend.freedom / 2);
    bend.ratio.noise =
        hypot(bend.ratio.noise, hypot(high, bend.ratio.value * low) / bend.low.value);
    return bend;
}

bool bend_fit(Curves curves, Axis x_axis, Axis y_axis, double part, Bend *bend, Problem *problem) {
    Ends ends = {.x_axis = x_axis, .y_axis = y_axis};
    *bend = (Bend){NO_ESTIMATE, NO_ESTIMATE, NO_ESTIMATE, NAN, 0};
    const bool ok = points_init(&ends.points, curves, problem) &&
                    points_gather(&ends.points, curves, x_axis, y_axis, problem);
    ends.count = (size_t)fmax(2, ceil(part * (double)ends.points.count - 1e-9));
    if (ok && ends.points.count >= 3) *bend = measure(&ends, curves);
    points_free(&ends.points);
    return ok;
}
