#include "model/model.h"

static const int64_t MAX_GRAINS = INT64_C(1) << 53;

/* With ε = a/b and total weight W, site i gets a·w_i/(b·W), and the weights have no common factor.
 */
static bool count_grains(Model *model, int64_t *grains_per_weight) {
    const Fraction eps = model->eps;
    const int64_t common = greatest_common_divisor(eps.numerator, model->deposit.total_weight);
    const int64_t factor = model->deposit.total_weight / common;
    if (eps.denominator > MAX_GRAINS / factor) return false;
    model->grains = eps.denominator * factor;
    model->own.exact = (eps.denominator - eps.numerator) * factor;
    *grains_per_weight = eps.numerator / common;
    return true;
}

bool model_prepare(Model *model) {
    const double eps = fraction_value(model->eps);
    const double total_weight = (double)model->deposit.total_weight;
    int64_t grains_per_weight = 0;
    model->grains = 1;
    model->own = (Debris){0, (1 - eps) * model->scale};
    if (model->arithmetic == ARITH_EXACT && !count_grains(model, &grains_per_weight)) return false;

    model->largest = model->own.exact;
    for (int p = 0; p < model->deposit.pattern_count; p++) {
        const Pattern *pattern = &model->deposit.patterns[p];
        for (int i = 0; i < pattern->count; i++) {
            const Debris share = {grains_per_weight * pattern->weights[i],
                                  eps * (double)pattern->weights[i] / total_weight * model->scale};
            model->shares[p][i] = share;
            if (share.exact > model->largest) model->largest = share.exact;
        }
    }
    /* On a lattice narrower than the deposit set, one site can get several shares. */
    if (model->lattice.side <= 2 * model->deposit.radius) model->largest = model->grains;
    return true;
}
