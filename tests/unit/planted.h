/* Curves with a known shape and realistic noise, and how often a claim about them passes. */
#ifndef TSAW_TEST_PLANTED_H
#define TSAW_TEST_PLANTED_H

#include "estimators/curve.h"
#include "estimators/verdict.h"

/* The rows are at x = first_x · 2^(i / per_octave). Each replica is the shape times a factor of its
 * own, and times noise that is correlated from row to row. Both have the size `noise`. */
typedef struct {
    double (*shape)(double x, double effect);
    size_t rows, replicas;
    double first_x, per_octave, noise;
} Planting;

Curve plant(Planting planting, double effect, gsl_rng *rng);

/* One experiment on new data, with an effect of that size. */
typedef Estimate (*Trial)(double effect, gsl_rng *rng);

/* The claim is reproduced in at least four trials of five. */
void expect_found(Trial trial, double effect, const char *claim);

/* The claim is false, if only just, and is reproduced no more often than two standard errors allow:
 * in 2.3% of the trials. */
void expect_silent(Trial trial, double effect, const char *claim);

#endif
