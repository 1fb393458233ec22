/* A variant: the model with one or more of its three parts changed. Each c/variants/NAME.c defines
 * one, called VARIANT, and every simulating program then takes --variant NAME. model/variant.h
 * lists the parts.
 *
 * Its functions run on several threads at once, so they may change nothing but their walk. For a
 * table that is the same everywhere, they use variant_uniform and elementary.h, and not the C
 * library's rand() and exp(). Variants run on the square and the triangular lattice only. */
#ifndef TSAW_VARIANT_H
#define TSAW_VARIANT_H

#include "engine/elementary.h"
#include "engine/step.h"

/* h += debris, at any site. It may be negative, and need not be conserved. */
void variant_add(Walk *walk, Site site, double debris);

/* A random number in (0, 1). Each draw, from 0 to 2³⁰, is a new one in each step. */
double variant_uniform(const Walk *walk, uint32_t draw);

/* walk_step, for a model with a variant. */
Status variant_step(Walk *walk);

#endif
