#include "estimators/line.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_fit.h>

Line line_fit(const double *x, const double *y, const double *errors, size_t count,
              double *scratch) {
    Line line = {NAN, NAN, NAN, NAN, NAN};
    bool weighted = true;
    bool spread = false;
    for (size_t i = 0; i < count; i++) {
        weighted = weighted && errors[i] > 0;
        spread = spread || x[i] != x[0];
    }
    if (!spread) return line;
    for (size_t i = 0; i < count; i++) scratch[i] = weighted ? 1 / (errors[i] * errors[i]) : 1;

    double intercept_variance = 0;
    double covariance = 0;
    double slope_variance = 0;
    gsl_fit_wlinear(x, 1, scratch, 1, y, 1, count, &line.intercept, &line.slope,
                    &intercept_variance, &covariance, &slope_variance, &line.chi2);
    if (count > 2) {
        line.slope_scatter = sqrt(slope_variance * line.chi2 / (double)(count - 2));
        line.intercept_scatter = sqrt(intercept_variance * line.chi2 / (double)(count - 2));
    }
    return line;
}

double estimate_error(Estimate estimate) {
    return hypot(estimate.noise, hypot(estimate.range, estimate.level));
}

Estimate binomial_share(double count, double all) {
    if (!(all > 0)) return NO_ESTIMATE;
    const double centre = (count + 2) / (all + 4);
    const double reach = 2 * sqrt(count * (all - count) / all + 1) / (all + 4);
    return (Estimate){.value = count / all, .noise = (fabs(centre - count / all) + reach) / 2};
}

double fit_p_value(double chi2, double freedom) {
    return freedom > 0 && isfinite(chi2) ? gsl_cdf_chisq_Q(chi2, freedom) : (double)NAN;
}

bool fit_is_poor(double chi2, double freedom) { return fit_p_value(chi2, freedom) < 1e-3; }

double poor_fit_widening(double chi2, double freedom) {
    return fit_is_poor(chi2, freedom) ? sqrt(chi2 / freedom) : 1;
}

double larger_shift(double value, double one, double other) {
    return fmax(0, fmax(fabs(one - value), fabs(other - value)));
}

size_t points_to_drop(size_t count, size_t fewest) {
    if (count <= fewest) return 0;
    return count - count / 3 < fewest ? count - fewest : count / 3;
}
