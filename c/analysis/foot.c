#include "analysis/foot.h"

#include "analysis/jackknife.h"

#include <gsl/gsl_statistics_double.h>

/* The curves first, …, first + count − 1. */
typedef struct {
    const Onsets *onsets;
    size_t first, count;
    double gamma;
} Part;

static double log_distance(const Onsets *onsets, size_t c) {
    return log(onsets->eps[c] - onsets->eps_c);
}

static double log_onset(const Part *part, size_t c) {
    const Onsets *onsets = part->onsets;
    return log(onset_of(onsets, &onsets->curves[c], onsets->curves[0].y, onsets->level));
}

/* The time from the middle level to the upper one is in inverse proportion to the slope. */
static double log_rise_time(const Part *part, size_t c) {
    const Onsets *onsets = part->onsets;
    const Curve *curve = &onsets->curves[c];
    const double middle = sqrt(onsets->level * onsets->plateau);
    return log(log(onset_height(curve->x, curve->y, curve->count, onsets->level) /
                   onset_height(curve->x, curve->y, curve->count, middle)));
}

static double log_scaled_onset(const Part *part, size_t c) {
    return log_onset(part, c) + part->gamma * log_distance(part->onsets, c);
}

static double scaled_onset(const Part *part, size_t c) { return exp(log_scaled_onset(part, c)); }

static Line line_of(const Part *part, double (*quantity)(const Part *, size_t)) {
    static const double UNWEIGHTED[MAX_CURVES] = {0};
    double x[MAX_CURVES] = {0};
    double y[MAX_CURVES] = {0};
    double scratch[MAX_CURVES];
    for (size_t i = 0; i < part->count; i++) {
        x[i] = log_distance(part->onsets, part->first + i);
        y[i] = quantity(part, part->first + i);
    }
    return line_fit(x, y, UNWEIGHTED, part->count, scratch);
}

static double squared_scatter(const void *settings, Curves curves) {
    (void)curves;
    const Part *part = settings;
    return part->count > 2 ? line_of(part, log_onset).chi2 / (double)(part->count - 2)
                           : (double)NAN;
}

static double steepening(const void *part, Curves curves) {
    (void)curves;
    return line_of(part, log_rise_time).slope;
}

static double amplitude(const void *settings, Curves curves) {
    (void)curves;
    const Part *part = settings;
    double sum = 0;
    for (size_t c = part->first; c < part->first + part->count; c++)
        sum += log_scaled_onset(part, c);
    return exp(sum / (double)part->count);
}

static double logarithm(const void *part, Curves curves) {
    (void)curves;
    return -line_of(part, scaled_onset).slope;
}

static Estimate with_range(Statistic statistic, Onsets *onsets, double gamma) {
    const size_t n = onsets->count;
    const size_t dropped = points_to_drop(n, 2);
    const Curves curves = {n, onsets->curves};
    Estimate estimate = jackknife(statistic, &(Part){onsets, 0, n, gamma}, curves);
    estimate.range =
        larger_shift(estimate.value, statistic(&(Part){onsets, 0, n - dropped, gamma}, curves),
                     statistic(&(Part){onsets, dropped, n - dropped, gamma}, curves));
    return estimate;
}

Estimate foot_scatter(Onsets *onsets) {
    return jackknife_root(squared_scatter, &(Part){onsets, 0, onsets->count, 0},
                          (Curves){onsets->count, onsets->curves});
}

Estimate foot_steepening(Onsets *onsets) { return with_range(steepening, onsets, 0); }

Estimate foot_amplitude(Onsets *onsets, double gamma) {
    return with_range(amplitude, onsets, gamma);
}

Estimate foot_logarithm(Onsets *onsets, double gamma) {
    return with_range(logarithm, onsets, gamma);
}

static double single_onset(const void *onsets, Curves curve) {
    return onset_of(onsets, curve.items, curve.items->y, ((const Onsets *)onsets)->level);
}

static double single_plateau(const void *settings, Curves curve) {
    const Onsets *onsets = settings;
    return gsl_stats_mean(curve.items->y + onsets->plateau_first, 1, onsets->plateau_rows);
}

static Estimate measured_over_predicted(Statistic statistic, Onsets pair[2]) {
    const Estimate measured = jackknife(statistic, &pair[0], (Curves){1, pair[0].curves});
    const double predicted = statistic(&pair[1], (Curves){1, pair[1].curves});
    return (Estimate){.value = measured.value / predicted, .noise = measured.noise / predicted};
}

bool foot_ratios(const Curve *measured, const Curve *predicted, OnsetRatios *ratios) {
    Onsets pair[2] = {{.count = 1, .curves = {*measured}, .foot = true},
                      {.count = 1, .curves = {*predicted}, .foot = true}};
    *ratios = (OnsetRatios){NO_ESTIMATE, NO_ESTIMATE};
    for (int i = 0; i < 2; i++) {
        if (pair[i].curves[0].count == 0) return true;
        if (!onset_find_plateau(&pair[i])) return false;
        pair[i].level = 4 * pair[i].plateau;
    }
    *ratios = (OnsetRatios){measured_over_predicted(single_onset, pair),
                            measured_over_predicted(single_plateau, pair)};
    return true;
}
