#include "estimators/turns.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <string.h>

typedef struct {
    double sign;
    size_t from, to;
} Change;

static double change(const void *settings, Curves curve) {
    const Change *place = settings;
    return place->sign * (curve.items->y[place->to] / curve.items->y[place->from] - 1);
}

Estimate turns_largest_change(const Halves *halves, double sign) {
    const Curves choosing = halves->choosing;
    if (choosing.count != 1 || choosing.items->count < 2) return NO_ESTIMATE;
    const double *y = choosing.items->y;
    Change best = {sign, 0, 1};
    for (Change place = best; place.to < choosing.items->count; place.to++) {
        if (change(&place, choosing) > change(&best, choosing)) best = place;
        if (sign * y[place.to] < sign * y[place.from]) place.from = place.to;
    }
    return jackknife(change, &best, halves->measuring);
}

enum { SLOPE_ROWS = 2 };

typedef struct {
    size_t before, dip, after;
} Dip;

static double slope(const Curve *curve, size_t i) {
    return log(curve->y[i + SLOPE_ROWS] / curve->y[i]) /
           log(curve->x[i + SLOPE_ROWS] / curve->x[i]);
}

static double depth(const void *settings, Curves curve) {
    const Dip *dip = settings;
    return fmin(slope(curve.items, dip->before), slope(curve.items, dip->after)) -
           slope(curve.items, dip->dip);
}

/* Returns `to` if no row from `from` on lies above the level. */
static size_t steepest(const Curve *curve, double level, size_t from, size_t to) {
    size_t best = to;
    for (size_t i = from; i < to; i++)
        if (curve->y[i] > level && (best == to || slope(curve, i) > slope(curve, best))) best = i;
    return best;
}

Estimate turns_deepest_dip(const Halves *halves) {
    if (halves->choosing.count != 1 || halves->choosing.items->count < 8) return NO_ESTIMATE;
    const Curve *curve = halves->choosing.items;
    const size_t early = curve->count / 2;
    memcpy(curve->spare, curve->y, early * sizeof *curve->spare);
    const double level = 2 * gsl_stats_select(curve->spare, 1, early, early / 2);
    const size_t end = curve->count - SLOPE_ROWS - 1; /* the last row is off the grid */
    Dip best = {0};
    double deepest = -INFINITY;
    for (size_t i = 0; i < end; i++) {
        const Dip dip = {steepest(curve, level, 0, i), i, steepest(curve, level, i + 1, end)};
        if (curve->y[i] <= level || dip.before == i || dip.after == end) continue;
        if (!(depth(&dip, halves->choosing) > deepest)) continue;
        deepest = depth(&dip, halves->choosing);
        best = dip;
    }
    return isfinite(deepest) ? jackknife(depth, &best, halves->measuring) : NO_ESTIMATE;
}
