/* The fits against planted data. */
#include "support.h"

#include "estimators/onset.h"
#include "estimators/trend.h"

#include <gsl/gsl_randist.h>
#include <gsl/gsl_statistics_double.h>

enum { ROWS = 64, REPLICAS = 32, TRIALS = 200 };

static const double GAMMA = 1.7;
static const double AMPLITUDE = 0.8;

static void summarise_replicas(Curve *curve) {
    for (size_t i = 0; i < curve->count; i++) {
        curve->y[i] = gsl_stats_mean(&curve->samples[i], curve->count, REPLICAS);
        curve->error[i] = gsl_stats_sd(&curve->samples[i], curve->count, REPLICAS) / sqrt(REPLICAS);
    }
}

/* σ is flat, and then rises as h², through 4 at h*. Each replica rises at its own time, so the rows
 * of a curve are correlated, as in a real run. */
static void plant_onsets(Onsets *onsets, gsl_rng *rng, double scatter) {
    static const double DISTANCES[] = {0.01, 0.02, 0.03, 0.05, 0.07, 0.1};
    *onsets = (Onsets){.count = COUNT_OF(DISTANCES), .eps_c = 0.5, .level = 4};
    for (size_t c = 0; c < onsets->count; c++) {
        Curve *curve = &onsets->curves[c];
        cr_assert(curve_init(curve, ROWS, REPLICAS));
        onsets->eps[c] = 0.5 + DISTANCES[c];
        for (size_t r = 0; r < REPLICAS; r++) {
            const double h_star =
                AMPLITUDE * pow(DISTANCES[c], -GAMMA) * (1 + gsl_ran_gaussian(rng, scatter));
            for (size_t i = 0; i < ROWS; i++) {
                curve->x[i] = exp2((double)i / 4);
                curve->samples[r * ROWS + i] = fmax(1, 4 * pow(curve->x[i] / h_star, 2));
            }
        }
        summarise_replicas(curve);
    }
}

static Collapse fit_and_free(Onsets *onsets) {
    Collapse collapse;
    cr_assert(onset_fit(onsets, &collapse));
    for (size_t c = 0; c < onsets->count; c++) curve_free(&onsets->curves[c]);
    return collapse;
}

/* A standard error should cover the truth in 68.3% of the trials. */
static void expect_fair_coverage(double covered) {
    expect_within_errors(covered / TRIALS, sqrt(0.683 * 0.317 / TRIALS), 0.683);
}

Test(fits, noiseless_curves_give_the_planted_law) {
    gsl_rng *rng = gsl_rng_alloc(gsl_rng_mt19937);
    Onsets onsets;
    plant_onsets(&onsets, rng, 0);
    cr_expect_eq(onset_plateau(&onsets.curves[0]), 1);
    onsets.fit_eps_c = true;
    const Collapse collapse = fit_and_free(&onsets);
    cr_expect_float_eq(collapse.law[LAW_GAMMA].value, GAMMA, 1e-6);
    cr_expect_float_eq(collapse.law[LAW_C].value, AMPLITUDE, 1e-6);
    cr_expect_float_eq(collapse.law[LAW_EPS_C].value, 0.5, 1e-7);
    cr_expect_lt(collapse.law[LAW_GAMMA].level + collapse.law[LAW_GAMMA].range, 1e-5);
    cr_expect_float_eq(collapse.law[LAW_C].level, AMPLITUDE * (sqrt(2) - 1), 1e-5);
    gsl_rng_free(rng);
}

Test(fits, the_error_of_gamma_covers_the_planted_value_as_often_as_it_should) {
    gsl_rng *rng = gsl_rng_alloc(gsl_rng_mt19937);
    double covered = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        Onsets onsets;
        plant_onsets(&onsets, rng, 0.05);
        const Estimate gamma = fit_and_free(&onsets).law[LAW_GAMMA];
        covered += fabs(gamma.value - GAMMA) < gamma.noise;
    }
    expect_fair_coverage(covered);
    gsl_rng_free(rng);
}

Test(fits, the_onset_is_the_last_rise_through_the_level) {
    const double h[] = {1, 2, 4, 16};
    cr_expect_float_eq(onset_height(h, (double[]){1, 5, 1, 16}, 4, 4), 8, 1e-12);
    cr_expect(isnan(onset_height(h, (double[]){1, 5, 1, 3}, 4, 4)));
    cr_expect(isnan(onset_height(h, (double[]){5, 5, 5, 5}, 4, 4)));
}

/* y = 2 (ln x)^α, where α scatters between replicas: the points are then far from independent. */
Test(fits, the_error_of_a_slope_allows_for_correlated_points) {
    gsl_rng *rng = gsl_rng_alloc(gsl_rng_mt19937);
    double covered = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        Curve curve;
        cr_assert(curve_init(&curve, 12, REPLICAS));
        for (size_t r = 0; r < REPLICAS; r++) {
            const double alpha = 0.5 + gsl_ran_gaussian(rng, 0.01);
            for (size_t i = 0; i < curve.count; i++) {
                curve.x[i] = exp2(4 + (double)i);
                curve.samples[r * curve.count + i] = 2 * pow(log(curve.x[i]), alpha);
            }
        }
        summarise_replicas(&curve);
        Trend trend;
        Problem problem;
        cr_assert(trend_fit((Curves){1, &curve}, AXIS_LOGLOG, AXIS_LOG, &trend, &problem));
        covered += fabs(trend.slope.value - 0.5) < trend.slope.noise;
        curve_free(&curve);
    }
    expect_fair_coverage(covered);
    gsl_rng_free(rng);
}

/* For y = x² at x = 1 … 6 the slope is 7; it is 9 for x = 3 … 6, and 5 for x = 1 … 4. */
Test(fits, curvature_shows_in_the_range_error) {
    Table table =
        run_program("tsaw-fit --to 6 - "
                    "<<END\nx,y,y_err\n1,1,1\n2,4,1\n3,9,1\n4,16,1\n5,25,1\n6,36,1\n7,0,1\nEND");
    cr_assert_str_eq(table.cells[7 * table.columns], "slope");
    cr_expect_float_eq(cell_of(&table, 6, "value"), 7, 1e-6);
    cr_expect_float_eq(cell_of(&table, 6, "range"), 2, 1e-6);
    const double noise = sqrt(112.0 / 3 / 4) / sqrt(17.5); /* widened, as the fit is poor */
    expect_within_errors(cell_of(&table, 6, "noise"), noise / sqrt(2 * RESAMPLINGS), noise);
    cr_expect_float_eq(cell_of(&table, 8, "value"), 112.0 / 3, 1e-4); /* χ² */
    table_free(&table);
}
