#include "estimators/shape.h"

#include <math.h>

typedef struct {
    double count, sum, squares;
} Spread;

static void add(Spread *spread, double value) {
    *spread = (Spread){spread->count + 1, spread->sum + value, spread->squares + value * value};
}

static double variance(Spread spread) {
    return (spread.squares - spread.sum * spread.sum / spread.count) / (spread.count - 1);
}

static double squared_mismatch(const void *settings, Curves pair) {
    (void)settings;
    const Curve *a = &pair.items[0];
    const Curve *b = &pair.items[1];
    Spread differences = {0};
    Spread means = {0};
    for (size_t i = 0, k = 0; i < a->count; i++) {
        while (k < b->count && b->x[k] < a->x[i]) k++;
        if (k == b->count || b->x[k] != a->x[i]) continue;
        add(&differences, a->y[i] - b->y[k]);
        add(&means, (a->y[i] + b->y[k]) / 2);
    }
    return variance(differences) / variance(means);
}

Estimate shape_mismatch(Curves pair) {
    return pair.count == 2 ? jackknife_root(squared_mismatch, NULL, pair) : NO_ESTIMATE;
}
