#include "estimators/foot.h"

#include "estimators/jackknife.h"

#include <gsl/gsl_statistics_double.h>

/* The curves first, …, first + count − 1. */
typedef struct {
    const Onsets *onsets;
    size_t first, count;
    double gamma;
    double lowest, highest; /* the levels of a collapse, in octaves above the plateau */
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

/* The mean of ln h_f over the levels f, for curve c. */
static double mean_log_height(const Part *part, size_t c) {
    enum { LEVELS = 12 };
    Onsets crossings = *part->onsets;
    crossings.foot = false;
    double sum = 0;
    for (int i = 0; i < LEVELS; i++) {
        const double octaves = part->lowest + (part->highest - part->lowest) * i / (LEVELS - 1);
        sum += log(onset_of(&crossings, &crossings.curves[c], crossings.curves[0].y,
                            exp2(octaves) * crossings.plateau));
    }
    return sum / LEVELS;
}

/* The straight line through a quantity of each curve, against ln(ε − ε_c). */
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

/* Eq. A4 of the supplement: least squares over all levels at once, with an intercept for
 * each, give this slope. */
static double collapsing_gamma(const void *part, Curves curves) {
    (void)curves;
    return -line_of(part, mean_log_height).slope;
}

static Part all_curves(const Onsets *onsets, double gamma) {
    return (Part){onsets, 0, onsets->count, gamma, .lowest = 1, .highest = 4};
}

static Estimate with_range(Statistic statistic, Onsets *onsets, double gamma) {
    const Curves curves = {onsets->count, onsets->curves};
    const Part all = all_curves(onsets, gamma);
    Part near = all;
    Part far = all;
    far.first = points_to_drop(all.count, 2);
    near.count = far.count = all.count - far.first;
    Estimate estimate = jackknife(statistic, &all, curves);
    estimate.range =
        larger_shift(estimate.value, statistic(&near, curves), statistic(&far, curves));
    return estimate;
}

Estimate foot_scatter(Onsets *onsets) {
    const Part all = all_curves(onsets, 0);
    return jackknife_root(squared_scatter, &all, (Curves){onsets->count, onsets->curves});
}

Estimate foot_steepening(Onsets *onsets) { return with_range(steepening, onsets, 0); }

Estimate foot_amplitude(Onsets *onsets, double gamma) {
    return with_range(amplitude, onsets, gamma);
}

Estimate foot_logarithm(Onsets *onsets, double gamma) {
    return with_range(logarithm, onsets, gamma);
}

Estimate foot_collapse(Onsets *onsets) {
    const Curves curves = {onsets->count, onsets->curves};
    Part low = all_curves(onsets, 0);
    Part high = low;
    const double third = (low.highest - low.lowest) / 3;
    low.highest -= third;
    high.lowest += third;
    Estimate gamma = with_range(collapsing_gamma, onsets, 0);
    gamma.range = fmax(gamma.range, larger_shift(gamma.value, collapsing_gamma(&low, curves),
                                                 collapsing_gamma(&high, curves)));
    return gamma;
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
