/* The reference step: the definition of the model. Every fast kernel must give the same walk.
 * These are the paper's rules even if the model has a variant, whose step is in variant.h. */
#ifndef TSAW_STEP_H
#define TSAW_STEP_H

#include "engine/walk.h"

Status walk_step(Walk *walk);

/* The parts of a step. A kernel calls them for the cases that it does not handle itself. */
void walk_deposit(Walk *walk);
int walk_choose(Walk *walk);

/* Which pattern of the deposit set the step from `time` to `time` + 1 uses. */
int walk_pattern(const Walk *walk, uint64_t time);

/* Fills in exp(−β h_j) for each neighbour, scaled so that the largest is 1. Returns their sum. */
double walk_weights(const Walk *walk, double weights[]);

/* The move that this step's random number picks by these weights, whose sum is `total`. */
int walk_pick(const Walk *walk, const double weights[], double total);

#endif
