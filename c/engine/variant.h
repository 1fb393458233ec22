/* A variant: the model with one or more of its three parts changed. Each c/variants/NAME.c defines
 * one, called VARIANT, and every simulating program then takes --variant NAME.
 *
 * Its functions run on several threads at once, so they may change nothing but their walk. For a
 * table that is the same everywhere, they use variant_uniform and elementary.h, and not the C
 * library's rand() and exp(). Variants run on the square and the triangular lattice only. */
#ifndef TSAW_VARIANT_H
#define TSAW_VARIANT_H

#include "engine/elementary.h"
#include "engine/step.h"

#include <stdbool.h>

enum { MAX_PARAMETERS = 8 };

/* A flag of the variant's own. Its value is stored before the first step. */
typedef struct {
    const char *name, *fallback, *help;
    double *value;
    double min, max;
} Parameter;

/* A part that is left out stays the paper's. With either of the last two, heights are doubles. */
struct Variant {
    const char *summary;
    Parameter parameters[MAX_PARAMETERS];

    /* Gets the paper's weight of each move along BONDS, and may change them to any numbers ≥ 0. */
    void (*weigh)(const Walk *walk, double weights[MAX_NEIGHBOURS]);

    /* Leaves the step's debris, in place of walk_deposit, which it may call. */
    void (*deposit)(Walk *walk);

    /* Called after each move. */
    void (*between_steps)(Walk *walk);
};

/* h += debris, at any site. It may be negative, and need not be conserved. */
void variant_add(Walk *walk, Site site, double debris);

/* A random number in (0, 1). Each draw, from 0 to 2³⁰, is a new one in each step. */
double variant_uniform(const Walk *walk, uint32_t draw);

/* walk_step, for a model with a variant. */
Status variant_step(Walk *walk);

static inline bool variant_weighs(const Model *model) {
    return model->variant && model->variant->weigh;
}

/* If so, debris may lie anywhere, and ⟨h⟩ need not be t / L². */
static inline bool variant_moves_debris(const Model *model) {
    return model->variant && (model->variant->deposit || model->variant->between_steps);
}

#endif
