#include "estimators/jackknife.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Statistic statistic;
    const void *settings;
    Curves curves;
    double value;
} Task;

/* What one curve adds. Its variance is itself known only to so many degrees of freedom. */
typedef struct {
    double variance, bias, freedom;
} Part;

static double shift_of(const Task *task) {
    return task->statistic(task->settings, task->curves) - task->value;
}

static Part part_of_replicas(const Task *task, const Curve *curve) {
    const double n = (double)curve->replicas;
    double *whole = curve->spare;
    double *centre = curve->spare + curve->count;
    memcpy(whole, curve->y, curve->count * sizeof *whole);
    for (size_t i = 0; i < curve->count; i++)
        centre[i] = gsl_stats_mean(&curve->samples[i], curve->count, curve->replicas);
    double sum = 0;
    double squares = 0;
    for (size_t r = 0; r < curve->replicas; r++) {
        for (size_t i = 0; i < curve->count; i++)
            curve->y[i] = whole[i] - (curve->samples[r * curve->count + i] - centre[i]) / (n - 1);
        const double shift = shift_of(task);
        sum += shift;
        squares += shift * shift;
    }
    memcpy(curve->y, whole, curve->count * sizeof *whole);
    return (Part){fabs(squares - sum * sum / n) * (n - 1) / n, sum * (n - 1) / n, n - 1};
}

static Part part_of_errors(const Task *task, const Curve *curve) {
    double total = 0;
    bool has_errors = curve->count == 0;
    for (size_t i = 0; i < curve->count; i++) {
        const double y = curve->y[i];
        curve->y[i] += curve->error[i];
        total += fabs(shift_of(task));
        curve->y[i] = y;
        has_errors = has_errors || curve->error[i] > 0;
    }
    return (Part){has_errors ? total * total : (double)NAN, 0,
                  curve->walks > 1 ? curve->walks - 1 : (double)INFINITY};
}

static double student_factor(double freedom) {
    return freedom < 1e4 ? gsl_cdf_tdist_Pinv(gsl_cdf_ugaussian_P(2), freedom) / 2 : 1;
}

/* The degrees of freedom of the sum are those of Welch and Satterthwaite. */
static Estimate estimate(Statistic statistic, const void *settings, Curves curves, double *bias) {
    const Task task = {statistic, settings, curves, statistic(settings, curves)};
    double variance = 0;
    double roughness = 0;
    *bias = 0;
    for (const Curve *curve = curves.items; curve < curves.items + curves.count; curve++) {
        const Part part =
            curve->replicas ? part_of_replicas(&task, curve) : part_of_errors(&task, curve);
        variance += part.variance;
        roughness += part.variance * part.variance / part.freedom;
        *bias += part.bias;
    }
    if (!isfinite(task.value)) return NO_ESTIMATE;
    return (Estimate){.value = task.value,
                      .noise = sqrt(variance) * student_factor(variance * variance / roughness)};
}

Estimate jackknife(Statistic statistic, const void *settings, Curves curves) {
    double bias = 0;
    return estimate(statistic, settings, curves, &bias);
}

Estimate jackknife_root(Statistic mean_square, const void *settings, Curves curves) {
    double bias = 0;
    const Estimate raw = estimate(mean_square, settings, curves, &bias);
    for (size_t c = 0; c < curves.count; c++)
        if (curves.items[c].replicas == 0) return NO_ESTIMATE;
    if (isnan(raw.value + raw.noise)) return NO_ESTIMATE;
    const double square = fmax(0, raw.value - bias);
    const double root = sqrt(square);
    const double above = sqrt(square + 2 * raw.noise) - root;
    const double below = root - sqrt(fmax(0, square - 2 * raw.noise));
    return (Estimate){.value = root, .noise = fmax(above, below) / 2};
}

/* Replicas first, first + 2, … */
static bool take_half(Curve *half, const Curve *curve, size_t first) {
    const size_t count = curve->count;
    if (!curve_init(half, count, (curve->replicas + 1 - first) / 2)) return false;
    memcpy(half->x, curve->x, count * sizeof *half->x);
    for (size_t r = 0; r < half->replicas; r++)
        memcpy(&half->samples[r * count], &curve->samples[(first + 2 * r) * count],
               count * sizeof *half->samples);
    for (size_t i = 0; i < count; i++)
        half->y[i] = gsl_stats_mean(&half->samples[i], count, half->replicas);
    return true;
}

bool halves_init(Halves *halves, Curves curves, Problem *problem) {
    *halves = (Halves){0};
    bool ok = curves_init(&halves->choosing, curves.count) &&
              curves_init(&halves->measuring, curves.count);
    for (size_t c = 0; ok && c < curves.count; c++) {
        if (curves.items[c].replicas < 4)
            return complain(problem, "it needs the columns of at least four replicas; simulate "
                                     "with --each-replica or --batches");
        ok = take_half(&halves->choosing.items[c], &curves.items[c], 1) &&
             take_half(&halves->measuring.items[c], &curves.items[c], 0);
    }
    return ok || complain(problem, "out of memory");
}

void halves_free(Halves *halves) {
    curves_free(&halves->choosing);
    curves_free(&halves->measuring);
}
