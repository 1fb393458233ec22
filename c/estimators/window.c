#include "estimators/window.h"

#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <stdlib.h>

static bool contains(Window window, double x) { return x >= window.from && x <= window.to; }

static double mean(const void *settings, Curves curves) {
    const Window *window = settings;
    double sum = 0;
    double count = 0;
    for (const Curve *curve = curves.items; curve < curves.items + curves.count; curve++) {
        for (size_t i = 0; i < curve->count; i++) {
            if (!contains(*window, curve->x[i])) continue;
            sum += curve->y[i];
            count++;
        }
    }
    return sum / count;
}

static double ratio(const void *settings, Curves curves) {
    const Window *windows = settings;
    return mean(&windows[0], curves) / mean(&windows[1], curves);
}

Estimate window_mean(Curves curves, Window window) { return jackknife(mean, &window, curves); }

Estimate window_ratio(Curves curves, Window window, Window over) {
    return jackknife(ratio, (Window[]){window, over}, curves);
}

/* How many values lie below the true median is binomial, with a standard deviation of √n / 2. */
static Estimate median_of(double *values, size_t count) {
    if (count < 8) return NO_ESTIMATE;
    gsl_sort(values, 1, count);
    const double two_deviations = 1 / sqrt((double)count);
    const double median = gsl_stats_median_from_sorted_data(values, 1, count);
    const double low = gsl_stats_quantile_from_sorted_data(values, 1, count, 0.5 - two_deviations);
    const double high = gsl_stats_quantile_from_sorted_data(values, 1, count, 0.5 + two_deviations);
    return (Estimate){.value = median, .noise = fmax(median - low, high - median) / 2};
}

bool window_median_ratio(Curves curves, Window window, Window over, Estimate *median,
                         Problem *problem) {
    size_t count = 0;
    for (size_t c = 0; c < curves.count; c++) count += curves.items[c].replicas;
    double *ratios = calloc(count + 1, sizeof *ratios);
    if (!ratios) return complain(problem, "out of memory");
    count = 0;
    for (const Curve *curve = curves.items; curve < curves.items + curves.count; curve++) {
        for (size_t r = 0; r < curve->replicas; r++) {
            Curve single = *curve;
            single.y = &curve->samples[r * curve->count];
            ratios[count] = ratio((Window[]){window, over}, (Curves){1, &single});
            count += isfinite(ratios[count]) != 0;
        }
    }
    *median = median_of(ratios, count);
    free(ratios);
    return true;
}

static double point(const void *settings, Curves curves) {
    return curves.items[0].y[*(const size_t *)settings];
}

Estimate window_extreme(Curves curves, Window window, double sign) {
    Curve *owner = NULL;
    size_t best = 0;
    for (Curve *curve = curves.items; curve < curves.items + curves.count; curve++) {
        for (size_t i = 0; i < curve->count; i++) {
            if (!contains(window, curve->x[i])) continue;
            if (owner && sign * curve->y[i] <= sign * owner->y[best]) continue;
            owner = curve;
            best = i;
        }
    }
    return owner ? jackknife(point, &best, (Curves){1, owner}) : NO_ESTIMATE;
}
