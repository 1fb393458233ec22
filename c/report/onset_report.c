#include "report/onset_report.h"

#include "estimators/foot.h"
#include "options/fail.h"
#include "report/cause.h"
#include "report/report.h"

#include <stdio.h>
#include <stdlib.h>

void require_heights(const Curve *curve, const char *path) {
    if (curve->count > 0 && curve->x[0] < 0)
        fail(EXIT_FAILURE, "%s: x starts at %g, but an onset is found on log axes; give --from 0",
             path, curve->x[0]);
}

Collapse collapse_or_fail(const Onsets *onsets) {
    Collapse collapse;
    if (!onset_fit(onsets, &collapse)) fail(EXIT_FAILURE, "out of memory");
    if (onsets->plateau_rows == 0) return collapse;
    for (int p = 0; p < LAW_SIZE; p++) collapse.law[p].level = 0;
    for (size_t c = 0; c < onsets->count; c++) collapse.h_star[c].level = 0;
    return collapse;
}

/* h* where σ is so many times its plateau: from just above the noise to the top of the plots. */
static void print_readings(const Onsets *foot, double gamma) {
    static const double FACTORS[] = {1.125, 1.25, 1.5, 2, 4, 8, 16};
    for (size_t i = 0; i < sizeof FACTORS / sizeof *FACTORS; i++) {
        Onsets onsets = *foot;
        onsets.foot = false;
        onsets.level = FACTORS[i] * foot->plateau;
        if (onset_first_missing(&onsets) < onsets.count) continue;
        const Collapse collapse = collapse_or_fail(&onsets);
        report_reading("gamma", FACTORS[i], collapse.law[LAW_GAMMA]);
        report_reading("c", FACTORS[i], collapse.law[LAW_C]);
        if (onsets.count == 1) report_reading("h_star", FACTORS[i], collapse.h_star[0]);
        if (onsets.fit_eps_c) {
            report_reading("eps_c", FACTORS[i], collapse.law[LAW_EPS_C]);
        } else {
            report_reading("gamma_collapse", FACTORS[i], collapse.law[LAW_GAMMA]);
            report_reading("scatter", FACTORS[i], foot_scatter(&onsets));
            if (FACTORS[i] >= 2) report_reading("steepening", FACTORS[i], foot_steepening(&onsets));
        }
        if (!isnan(gamma)) report_reading("c_at_gamma", FACTORS[i], foot_amplitude(&onsets, gamma));
    }
}

static bool has_one_eps(const Onsets *onsets) {
    return onsets->eps[0] == onsets->eps[onsets->count - 1];
}

void report_foot(Onsets *onsets, double gamma, bool is_measured) {
    const Curves curves = {onsets->count, onsets->curves};
    Causes causes = {0};
    if (is_measured && !has_one_eps(onsets))
        causes = causes_with_replicas(curves, 2, "it needs three or more eps");
    const Causes errors = {.no_error = causes.no_error};
    report_number("plateau", onsets->plateau);
    if (!onsets->fit_eps_c) {
        report_result("scatter", foot_scatter(onsets), causes);
        report_result("steepening", foot_steepening(onsets), errors);
        report_estimate("gamma_collapse", NAN, foot_collapse(onsets));
    }
    if (!isnan(gamma)) {
        report_result("c_at_gamma", foot_amplitude(onsets, gamma), errors);
        report_result("logarithm", foot_logarithm(onsets, gamma), errors);
    }
    print_readings(onsets, gamma);
}

void report_collapse(const Onsets *onsets, const Collapse *collapse) {
    static const char *const VARIATIONS[VARIATION_COUNT] = {
        "gamma_half_level", "gamma_double_level", "gamma_without_near", "gamma_without_far"};
    report_number("level", onsets->level);
    for (size_t c = 0; c < onsets->count; c++)
        report_estimate("h_star", onsets->eps[c], collapse->h_star[c]);
    report_result(
        "gamma", collapse->law[LAW_GAMMA],
        (Causes){.no_value = has_one_eps(onsets)
                                 ? "a law needs two or more eps; with one, only h* is measured"
                                 : "some h* is not positive"});
    report_estimate("c", NAN, collapse->law[LAW_C]);
    report_estimate("eps_c", NAN,
                    onsets->fit_eps_c ? collapse->law[LAW_EPS_C]
                                      : (Estimate){.value = onsets->eps_c});
    report_goodness(collapse->chi2, (double)onsets->count - (onsets->fit_eps_c ? 3 : 2));
    for (int v = 0; v < VARIATION_COUNT; v++)
        report_number(VARIATIONS[v], collapse->variations[v].values[LAW_GAMMA]);
    if (!onsets->foot && isfinite(collapse->law[LAW_GAMMA].value) &&
        isnan(collapse->variations[HALF_LEVEL].chi2 + collapse->variations[DOUBLE_LEVEL].chi2)) {
        printf("# Some curve misses half or twice the level, so the errors lack that variation.\n");
        note("some curve misses half or twice the level, so the errors lack that variation");
    }
}
