/* The entropy of a step, −Σ p_j log₂ p_j, averaged over steps.
 *
 * At β = ∞ it is log₂ of the number of lowest neighbours, and every step is counted. At finite β,
 * or with a variant's weights, it is sampled: two pauses one step apart give that step's entropy.
 */
#ifndef TSAW_ENTROPY_H
#define TSAW_ENTROPY_H

#include "engine/walk.h"

typedef struct {
    double bits, steps;
} Entropy;

/* What was seen at the last pause. */
typedef struct {
    uint64_t time;
    Site site;
    union { /* no tie is of 0 neighbours, and checkpoints fix the size */
        uint64_t ties[MAX_NEIGHBOURS + 1];
        double large_tie_bits;
    };
} EntropyMeter;

bool entropy_is_counted(const Model *model);

/* The bits of the steps counted or sampled since the last call. Call it first at t = 0, with a
 * zeroed meter. */
Entropy entropy_since(EntropyMeter *meter, const Walk *walk);

static inline void entropy_add(Entropy *sum, Entropy more) {
    sum->bits += more.bits;
    sum->steps += more.steps;
}

#endif
