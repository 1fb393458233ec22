/* The statistics at the foot of the rise, on planted onsets. */
#include "planted.h"
#include "support.h"

#include "estimators/foot.h"

typedef struct {
    double gamma;
    double zigzag;     /* of ln h*, from one ε to the next */
    double steepening; /* the power of 1/δ in the slope of the rise */
    double eps_c;
} Truth;

static const double AMPLITUDE = 0.8;

static double rise_from_1(double x, double slope) { return fmax(1, pow(x, slope)); }

/* σ is flat up to h*, and a power from there on. Each curve spans 1/64 to 8 times its h*. */
static Onsets plant_onsets(Truth truth, gsl_rng *rng) {
    static const double DISTANCES[] = {0.01, 0.02, 0.03, 0.05, 0.07, 0.1};
    Onsets onsets = {.count = COUNT_OF(DISTANCES), .eps_c = truth.eps_c, .foot = true};
    for (size_t c = 0; c < onsets.count; c++) {
        const double h_star =
            AMPLITUDE * pow(DISTANCES[c], -truth.gamma) * exp(c % 2 ? truth.zigzag : -truth.zigzag);
        Curve *curve = &onsets.curves[c];
        *curve = plant((Planting){rise_from_1, 28, 8, 1.0 / 64, 3, 0.02},
                       2 * pow(0.1 / DISTANCES[c], truth.steepening), rng);
        for (size_t i = 0; i < curve->count; i++) curve->x[i] *= h_star;
        onsets.eps[c] = truth.eps_c + DISTANCES[c];
    }
    cr_assert(onset_find_plateau(&onsets));
    onsets.level = 4 * onsets.plateau;
    return onsets;
}

static Estimate done_with(Onsets *onsets, Estimate estimate) {
    for (size_t c = 0; c < onsets->count; c++) curve_free(&onsets->curves[c]);
    return estimate;
}

static Estimate law_of(Onsets onsets, LawParameter parameter) {
    Collapse collapse;
    cr_assert(onset_fit(&onsets, &collapse));
    collapse.law[parameter].level = 0;
    return done_with(&onsets, collapse.law[parameter]);
}

static Estimate gamma_of_steepening_rise(double gamma, gsl_rng *rng) {
    return law_of(plant_onsets((Truth){gamma, 0, 0.1, 0.5}, rng), LAW_GAMMA);
}

static Estimate scatter(double zigzag, gsl_rng *rng) {
    Onsets onsets = plant_onsets((Truth){2, zigzag, 0, 0.5}, rng);
    return done_with(&onsets, foot_scatter(&onsets));
}

static Estimate steepening(double power, gsl_rng *rng) {
    Onsets onsets = plant_onsets((Truth){2, 0, power, 0.5}, rng);
    return done_with(&onsets, foot_steepening(&onsets));
}

static Estimate amplitude(double gamma, gsl_rng *rng) {
    Onsets onsets = plant_onsets((Truth){gamma, 0, 0.1, 0.5}, rng);
    return done_with(&onsets, foot_amplitude(&onsets, 2.27));
}

Test(calibration, the_foot_gives_the_planted_law_however_the_rise_steepens) {
    expect_found(gamma_of_steepening_rise, 2.27, "2.27(2)");
    expect_silent(gamma_of_steepening_rise, 2.27, "< 2.27");
    expect_found(amplitude, 2.27, "0.80(5)");
    expect_silent(amplitude, 2.27, "> 0.8");
    expect_silent(amplitude, 2, "0.80(5)");
}

Test(calibration, a_level_above_the_foot_gives_too_small_a_gamma) {
    gsl_rng *rng = gsl_rng_alloc(gsl_rng_mt19937);
    Onsets onsets = plant_onsets((Truth){2.27, 0, 0.1, 0.5}, rng);
    onsets.foot = false;
    const Estimate gamma = law_of(onsets, LAW_GAMMA);
    cr_expect_lt(gamma.value + TOLERANCE * gamma.noise, 2.27);
    gsl_rng_free(rng);
}

static Estimate best_collapse(Truth truth, gsl_rng *rng) {
    Onsets onsets = plant_onsets(truth, rng);
    return done_with(&onsets, foot_collapse(&onsets));
}

static Estimate collapse_of_parallel_rises(double gamma, gsl_rng *rng) {
    return best_collapse((Truth){gamma, 0, 0, 0.5}, rng);
}

Test(calibration, the_best_collapse_has_the_planted_gamma) {
    expect_found(collapse_of_parallel_rises, 1.93, "1.93");
    expect_silent(collapse_of_parallel_rises, 2, "1.93");
    expect_silent(collapse_of_parallel_rises, 1.93, "> 1.93");
}

Test(calibration, a_collapse_of_rises_that_fan_out_has_a_range) {
    gsl_rng *rng = gsl_rng_alloc(gsl_rng_mt19937);
    const Estimate parallel = collapse_of_parallel_rises(2.27, rng);
    const Estimate fanning = best_collapse((Truth){2.27, 0, 0.25, 0.5}, rng);
    cr_expect_lt(fanning.value + TOLERANCE * fanning.noise, 2.27);
    cr_expect_gt(fanning.range, 3 * parallel.range);
    gsl_rng_free(rng);
}

Test(calibration, a_free_threshold_finds_the_planted_one) {
    gsl_rng *rng = gsl_rng_alloc(gsl_rng_mt19937);
    for (int shift = -1; shift <= 1; shift++) {
        const double eps_c = 0.5 + 0.01 * shift;
        Onsets onsets = plant_onsets((Truth){2.27, 0, 0.1, eps_c}, rng);
        onsets.fit_eps_c = true;
        const Estimate found = law_of(onsets, LAW_EPS_C);
        expect_within_errors(found.value, found.noise, eps_c);
        cr_expect_lt(found.noise, 0.001);
    }
    gsl_rng_free(rng);
}

static Estimate logarithm(double gamma, gsl_rng *rng) {
    Onsets onsets = plant_onsets((Truth){gamma, 0, 0.1, 0.5}, rng);
    return done_with(&onsets, foot_logarithm(&onsets, 2));
}

Test(calibration, a_logarithm_on_top_of_a_power) {
    expect_found(logarithm, 2.2, "> 0");
    expect_silent(logarithm, 2, "> 0");
}

static Estimate onset_over_prediction(double delay, gsl_rng *rng) {
    Curve measured = plant((Planting){rise_from_1, 25, 8, 1.0 / 64, 3, 0.02}, 2, rng);
    Curve predicted = plant((Planting){rise_from_1, 25, 8, 1.0 / 64, 3, 0}, 3, rng);
    for (size_t i = 0; i < measured.count; i++) measured.x[i] *= delay;
    OnsetRatios ratios;
    cr_assert(foot_ratios(&measured, &predicted, &ratios));
    curve_free(&measured);
    curve_free(&predicted);
    return ratios.onset;
}

Test(calibration, a_measured_onset_over_a_predicted_one) {
    expect_found(onset_over_prediction, 1.1, "> 1");
    expect_silent(onset_over_prediction, 1, "> 1");
    expect_found(onset_over_prediction, 1, "≈ 1");
}

Test(calibration, irregular_onsets) {
    expect_found(scatter, 0.6, "> 0.2");
    expect_silent(scatter, 0, "> 0");
    expect_found(scatter, 0, "< 0.2");
    expect_silent(scatter, 0.2, "< 0.2");
}

Test(calibration, steepening) {
    expect_found(steepening, 0.25, "> 0");
    expect_silent(steepening, 0, "> 0");
}
