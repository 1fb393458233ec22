#include "analysis/line.h"

#include <gsl/gsl_fit.h>
#include <math.h>
#include <stdbool.h>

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

double larger_shift(double value, double one, double other) {
    return fmax(0, fmax(fabs(one - value), fabs(other - value)));
}

size_t points_to_drop(size_t count, size_t fewest) {
    if (count <= fewest) return 0;
    return count - count / 3 < fewest ? count - fewest : count / 3;
}
