/* What a variant of the model consists of. engine/variant.h says how to write one. */
#ifndef TSAW_MODEL_VARIANT_H
#define TSAW_MODEL_VARIANT_H

#include "model/lattice.h"

struct Walk;

enum { MAX_PARAMETERS = 8 };

/* A flag of the variant's own. Its value is stored before the first step. */
typedef struct {
    const char *name, *fallback, *help;
    double *value;
    double min, max;
} Parameter;

/* A part that is left out stays the paper's. With either of the last two, heights are doubles. */
typedef struct Variant {
    const char *summary;
    Parameter parameters[MAX_PARAMETERS];

    /* Gets the paper's weight of each move along BONDS, and may change them to any numbers ≥ 0. */
    void (*weigh)(const struct Walk *walk, double weights[MAX_NEIGHBOURS]);

    /* Leaves the step's debris, in place of walk_deposit, which it may call. */
    void (*deposit)(struct Walk *walk);

    /* Called after each move. */
    void (*between_steps)(struct Walk *walk);
} Variant;

#endif
