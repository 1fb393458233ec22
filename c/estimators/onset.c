#include "estimators/onset.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

double onset_plateau(const Curve *curve) {
    double *copy = calloc(curve->count + 1, sizeof *copy);
    if (!copy) return NAN;
    memcpy(copy, curve->y, curve->count * sizeof *copy);
    const double quartile = gsl_stats_select(copy, 1, curve->count, curve->count / 4);
    free(copy);
    return quartile;
}

/* The ⟨h⟩ at which σ last rises through the level, interpolated on log-log axes. */
double onset_height(const double *h, const double *sigma, size_t count, double level) {
    size_t above = count;
    while (above > 0 && sigma[above - 1] >= level) above--;
    if (above == 0 || above == count) return NAN;
    const size_t below = above - 1;
    if (sigma[below] <= 0 || h[below] <= 0) return h[above];
    const double part = log(level / sigma[below]) / log(sigma[above] / sigma[below]);
    return h[below] * pow(h[above] / h[below], part);
}

/* The mean of σ from 1/16 to 1/4 of the ⟨h⟩ at which it has roughly doubled. */
bool onset_find_plateau(Onsets *onsets) {
    const Curve *curve = &onsets->curves[0];
    const double rough = onset_plateau(curve);
    const double doubled = onset_height(curve->x, curve->y, curve->count, 2 * rough);
    size_t first = 0;
    while (curve->x[first] < doubled / 16) first++;
    size_t end = isnan(doubled) ? curve->count : first + 1; /* without a rise, all is plateau */
    while (curve->x[end - 1] < doubled && curve->x[end] <= doubled / 4) end++;
    onsets->plateau_first = first;
    onsets->plateau_rows = end - first;
    onsets->plateau = gsl_stats_mean(curve->y + first, 1, end - first);
    return !isnan(rough);
}

/* By what factor the plateau of that σ differs from the measured one. */
static double plateau_shift(const Onsets *onsets, const double *first_sigma) {
    if (onsets->plateau_rows == 0) return 1;
    return gsl_stats_mean(first_sigma + onsets->plateau_first, 1, onsets->plateau_rows) /
           onsets->plateau;
}

/* Eq. A3 of the supplement, with `middle` for h₂ and `upper` for h₄. The shift is 1, unless
 * the plateau has been resampled. */
static double shifted_onset(const Onsets *onsets, const Curve *curve, double level, double shift) {
    const double upper = onset_height(curve->x, curve->y, curve->count, level * shift);
    if (!onsets->foot) return upper;
    const double middle =
        onset_height(curve->x, curve->y, curve->count, sqrt(level * onsets->plateau) * shift);
    return level > onsets->plateau ? middle * middle / upper : (double)NAN;
}

double onset_of(const Onsets *onsets, const Curve *curve, const double *first_sigma, double level) {
    return shifted_onset(onsets, curve, level, plateau_shift(onsets, first_sigma));
}

size_t onset_first_missing(const Onsets *onsets) {
    size_t c = 0;
    while (c < onsets->count &&
           !isnan(onset_of(onsets, &onsets->curves[c], onsets->curves[0].y, onsets->level)))
        c++;
    return c;
}

/* ln h* and its error, for the curves that a fit uses. */
typedef struct {
    size_t count;
    const double *eps, *log_h, *errors;
} Points;

/* Eq. 4 of the article, as the straight line ln h* = ln c − γ ln(ε − ε_c). */
static Law law_at(Points points, double eps_c) {
    double x[MAX_CURVES] = {0};
    double scratch[MAX_CURVES];
    for (size_t i = 0; i < points.count; i++) x[i] = -log(points.eps[i] - eps_c);
    const Line line = line_fit(x, points.log_h, points.errors, points.count, scratch);
    return (Law){{line.slope, exp(line.intercept), eps_c}, line.chi2, false};
}

/* χ² may have its minimum at an end, so it is searched on finer and finer grids of ln(ε_min − ε_c).
 */
static Law law_with_free_threshold(Points points) {
    enum { GRID = 16, REFINEMENTS = 8 };
    const double lowest = log(1e-6);
    const double highest = log(points.eps[0]);
    double best = (lowest + highest) / 2;
    double step = (highest - lowest) / (2 * GRID);
    Law law = law_at(points, points.eps[0] - exp(best));
    for (int refinement = 0; refinement < REFINEMENTS; refinement++) {
        const double centre = best;
        for (int i = -GRID; i <= GRID; i++) {
            const double distance = fmin(highest, fmax(lowest, centre + i * step));
            const Law other = law_at(points, points.eps[0] - exp(distance));
            if (!(other.chi2 < law.chi2)) continue;
            law = other;
            best = distance;
        }
        step /= GRID;
    }
    law.at_edge = fmin(best - lowest, highest - best) < 1e-4;
    return law;
}

static size_t parameter_count(const Onsets *onsets) { return onsets->fit_eps_c ? 3 : 2; }

static Law fit_law(const Onsets *onsets, const double *log_h, const double *errors, size_t first,
                   size_t count) {
    const Points points = {count, onsets->eps + first, log_h + first, errors + first};
    bool usable = count >= parameter_count(onsets);
    for (size_t i = 0; i < count; i++) usable = usable && isfinite(points.log_h[i]);
    if (!usable) return (Law){{NAN, NAN, NAN}, NAN, false};
    return onsets->fit_eps_c ? law_with_free_threshold(points) : law_at(points, onsets->eps_c);
}

static void log_onsets(const Onsets *onsets, double level, double *log_h) {
    for (size_t c = 0; c < onsets->count; c++)
        log_h[c] = log(shifted_onset(onsets, &onsets->curves[c], level, 1));
}

typedef struct {
    double log_h[RESAMPLINGS][MAX_CURVES];
    double laws[LAW_SIZE][RESAMPLINGS];
    double shifts[RESAMPLINGS]; /* of the plateau */
} Resamplings;

/* A resampled curve that just misses the level has its onset at the end of the run. */
static bool resample_onsets(const Onsets *onsets, Resamplings *resamplings) {
    gsl_rng *rng = gsl_rng_alloc(gsl_rng_mt19937);
    const bool ok = rng != NULL;
    for (size_t c = 0; ok && c < onsets->count; c++) {
        const Curve *curve = &onsets->curves[c];
        const size_t last = curve->count - 1;
        Curve drawn = *curve;
        double *sigma = drawn.y = curve->spare;
        for (int b = 0; b < RESAMPLINGS; b++) {
            curve_resample(curve, rng, sigma);
            if (c == 0) resamplings->shifts[b] = plateau_shift(onsets, sigma);
            const double h = shifted_onset(onsets, &drawn, onsets->level, resamplings->shifts[b]);
            resamplings->log_h[b][c] =
                log(isnan(h) ? curve->x[sigma[last] < onsets->level ? last : 0] : h);
        }
    }
    gsl_rng_free(rng);
    return ok;
}

static void vary(const Onsets *onsets, const double *log_h, const double *errors,
                 Collapse *collapse) {
    const size_t n = onsets->count;
    const size_t dropped = points_to_drop(n, parameter_count(onsets));
    double lower[MAX_CURVES] = {0};
    double higher[MAX_CURVES] = {0};
    log_onsets(onsets, onsets->level / 2, lower);
    log_onsets(onsets, onsets->level * 2, higher);
    Law *laws = collapse->variations;
    laws[HALF_LEVEL] = fit_law(onsets, lower, errors, 0, n);
    laws[DOUBLE_LEVEL] = fit_law(onsets, higher, errors, 0, n);
    laws[WITHOUT_NEAR] = fit_law(onsets, log_h, errors, dropped, n - dropped);
    laws[WITHOUT_FAR] = fit_law(onsets, log_h, errors, 0, n - dropped);
    for (int p = 0; p < LAW_SIZE; p++) {
        Estimate *estimate = &collapse->law[p];
        estimate->level =
            larger_shift(estimate->value, laws[HALF_LEVEL].values[p], laws[DOUBLE_LEVEL].values[p]);
        estimate->range = larger_shift(estimate->value, laws[WITHOUT_NEAR].values[p],
                                       laws[WITHOUT_FAR].values[p]);
    }
    for (size_t c = 0; c < n; c++)
        collapse->h_star[c].level = larger_shift(exp(log_h[c]), exp(lower[c]), exp(higher[c]));
}

bool onset_fit(const Onsets *onsets, Collapse *collapse) {
    const size_t n = onsets->count;
    Resamplings *resamplings = calloc(1, sizeof *resamplings);
    if (!resamplings || !resample_onsets(onsets, resamplings)) {
        free(resamplings);
        return false;
    }
    double log_h[MAX_CURVES] = {0};
    double errors[MAX_CURVES] = {0};
    log_onsets(onsets, onsets->level, log_h);
    for (size_t c = 0; c < n; c++) {
        errors[c] = gsl_stats_sd(&resamplings->log_h[0][c], MAX_CURVES, RESAMPLINGS);
        if (errors[c] < 1e-12) errors[c] = 0; /* only rounding: the table has no errors */
        collapse->h_star[c] =
            (Estimate){.value = exp(log_h[c]), .noise = exp(log_h[c]) * errors[c]};
    }
    for (int b = 0; b < RESAMPLINGS; b++) {
        const Law law = fit_law(onsets, resamplings->log_h[b], errors, 0, n);
        for (int p = 0; p < LAW_SIZE; p++) resamplings->laws[p][b] = law.values[p];
    }
    const Law law = fit_law(onsets, log_h, errors, 0, n);
    const bool has_errors = gsl_stats_min(errors, 1, n) > 0;
    collapse->chi2 = has_errors ? law.chi2 : (double)NAN;
    const double widening =
        has_errors ? poor_fit_widening(law.chi2, (double)n - (double)parameter_count(onsets))
                   : (double)NAN;
    for (int p = 0; p < LAW_SIZE; p++)
        collapse->law[p] =
            (Estimate){.value = law.values[p],
                       .noise = widening * gsl_stats_sd(resamplings->laws[p], 1, RESAMPLINGS)};
    vary(onsets, log_h, errors, collapse);
    collapse->has_errors = has_errors;
    collapse->at_edge = law.at_edge;
    for (int p = 0; law.at_edge && p < LAW_SIZE; p++)
        collapse->law[p] = (Estimate){law.values[p], NAN, NAN, NAN};
    free(resamplings);
    return true;
}
