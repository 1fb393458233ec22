#include "measure/entropy.h"

#include "engine/elementary.h"
#include "engine/step.h"

#include <math.h>

/* A move changes no height, so the landscape is still the one on which it was chosen. */
static double bits_of_last_step(const Walk *walk, Site from) {
    Walk before = *walk;
    before.site = from;
    double weights[MAX_NEIGHBOURS] = {0};
    const double total = walk_weights(&before, weights);
    double bits = 0;
    for (int j = 0; j < MAX_NEIGHBOURS; j++) {
        const double p = weights[j] / total;
        if (p > 0) bits -= p * portable_log2(p);
    }
    return bits;
}

Entropy entropy_since(EntropyMeter *meter, const Walk *walk) {
    static const double LOG2[MAX_NEIGHBOURS + 1] = {
        0, 0, 1, 1.584962500721156, 2, 2.321928094887362, 2.584962500721156};
    Entropy entropy = {0, 0};
    if (isinf(walk->model->beta)) {
        entropy.steps = (double)(walk->time - meter->time);
        for (int m = 2; m <= MAX_NEIGHBOURS; m++) {
            entropy.bits += (double)(walk->ties[m] - meter->ties[m]) * LOG2[m];
            meter->ties[m] = walk->ties[m];
        }
    } else if (walk->time == meter->time + 1) {
        entropy = (Entropy){bits_of_last_step(walk, meter->site), 1};
    }
    meter->time = walk->time;
    meter->site = walk->site;
    return entropy;
}
