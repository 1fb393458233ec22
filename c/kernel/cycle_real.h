/* Skipping a cycle with doubles, bit for bit.
 *
 * Between two powers of two, doubles are whole multiples of one unit. Adding a share then adds a
 * fixed number of units, unless it falls halfway between two, where the even one wins. So a round
 * that leaves a site's last bit as it was, or meets no such tie, will do the same again. One round
 * is taken on a copy of the heights. It gives each site's gain, and each gap is linear from there
 * on, until a site reaches the next power of two. */
#ifndef TSAW_CYCLE_REAL_H
#define TSAW_CYCLE_REAL_H

#include "kernel/cycle.h"

/* The value for Cycle.tie_exponents. */
uint64_t cycle_tie_exponents(const Model *model);

/* As cycle_repeat. */
uint64_t cycle_repeat_real(const Cycle *cycle, Walk *walk, uint64_t max_steps);

#endif
