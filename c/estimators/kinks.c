#include "estimators/kinks.h"

#include <math.h>

enum { MAX_OCTAVE = 50, MAX_ROWS_BEFORE = 64 };

static const double BEFORE = 3.0 / 8;
static const double ROUNDING = 1e-6; /* of x in a table */

/* The first row beyond 2^octave, or the count. */
static size_t row_after(const Curve *curve, double octave) {
    const double x = exp2(octave) * (1 + ROUNDING);
    size_t low = 0;
    for (size_t high = curve->count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (curve->x[middle] > x)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

/* NaN if the curve does not span the stencil. */
static double height_of_kink(const Curve *curve, const Stencil *stencil, int k) {
    const double octave = k + stencil->phase;
    const size_t kink = row_after(curve, octave);
    const size_t end = row_after(curve, octave + stencil->width);
    size_t first = row_after(curve, octave - BEFORE);
    if (first == 0 || kink < first + 3 || end == kink || end == curve->count) return NAN;
    if (kink - first > MAX_ROWS_BEFORE) first = kink - MAX_ROWS_BEFORE;

    double x[MAX_ROWS_BEFORE] = {0};
    double y[MAX_ROWS_BEFORE] = {0};
    double scratch[MAX_ROWS_BEFORE];
    static const double UNWEIGHTED[MAX_ROWS_BEFORE] = {0};
    for (size_t i = first; i < kink; i++) {
        x[i - first] = log(curve->x[i]);
        y[i - first] = axis_transform(stencil->y_axis, curve->y[i]);
    }
    const Line line = line_fit(x, y, UNWEIGHTED, kink - first, scratch);
    double sum = 0;
    for (size_t i = kink; i < end; i++)
        sum += axis_transform(stencil->y_axis, curve->y[i]) -
               (line.intercept + line.slope * log(curve->x[i]));
    return sum / (double)(end - kink);
}

/* A mean over all powers of two of all curves. */
typedef struct Average {
    Stencil stencil;
    double (*at)(const struct Average *task, const Curve *curve, int k);
    size_t controls; /* how many curves at the end are the controls of those before */
} Average;

static double square_at(const Average *task, const Curve *curve, int k, double earlier) {
    Stencil stencil = task->stencil;
    stencil.phase -= earlier;
    double height = height_of_kink(curve, &stencil, k);
    if (task->controls) height -= height_of_kink(curve + task->controls, &stencil, k);
    return height * height;
}

static double extra_square(const Average *task, const Curve *curve, int k) {
    return square_at(task, curve, k, 0) -
           (square_at(task, curve, k, 2.0 / 8) + square_at(task, curve, k, 3.0 / 8)) / 2;
}

static double jump_at(const Average *task, const Curve *curve, int k) {
    const size_t kink = row_after(curve, k + task->stencil.phase);
    if (kink == 0 || kink == curve->count) return NAN;
    return fabs(axis_transform(task->stencil.y_axis, curve->y[kink]) -
                axis_transform(task->stencil.y_axis, curve->y[kink - 1]));
}

static double average(const void *settings, Curves curves) {
    const Average *task = settings;
    double sum = 0;
    double count = 0;
    for (size_t c = 0; c < curves.count - task->controls; c++) {
        for (int k = 0; k <= MAX_OCTAVE; k++) {
            const double value = task->at(task, &curves.items[c], k);
            if (isnan(value)) continue;
            sum += value;
            count++;
        }
    }
    return sum / count;
}

Estimate kinks_size(Curves curves, Stencil stencil) {
    return jackknife_root(average, &(Average){stencil, extra_square, 0}, curves);
}

Estimate kinks_size_over_controls(Curves curves, Stencil stencil) {
    if (curves.count % 2 != 0) return NO_ESTIMATE;
    return jackknife_root(average, &(Average){stencil, extra_square, curves.count / 2}, curves);
}

Estimate kinks_jump(Curves curves, Stencil stencil) {
    return jackknife(average, &(Average){stencil, jump_at, 0}, curves);
}

typedef struct {
    Stencil stencil;
    double sign;
    int k;
} Kink;

static double signed_height(const void *settings, Curves curve) {
    const Kink *kink = settings;
    return kink->sign * height_of_kink(curve.items, &kink->stencil, kink->k);
}

Estimate kinks_largest(const Halves *halves, Stencil stencil, double sign) {
    Kink best = {stencil, sign, 0};
    Curve *owner = NULL;
    double largest = -INFINITY;
    for (size_t c = 0; c < halves->choosing.count; c++) {
        for (Kink kink = {stencil, sign, 0}; kink.k <= MAX_OCTAVE; kink.k++) {
            const double height = signed_height(&kink, (Curves){1, &halves->choosing.items[c]});
            if (!(height > largest)) continue;
            largest = height;
            best = kink;
            owner = &halves->measuring.items[c];
        }
    }
    return owner ? jackknife(signed_height, &best, (Curves){1, owner}) : NO_ESTIMATE;
}
