/* The threshold that a deposit set's Fourier transform predicts.
 *
 * One step's debris has the transform 1 − ε + ε λ(k), where λ(k) is the weighted mean of cos(k·r)
 * over the set. Where that is negative, debris attracts the walker. It first happens at
 * ε_c = 1 / (1 − min λ). This is a heuristic, not a proof. */
#ifndef TSAW_SPECTRUM_H
#define TSAW_SPECTRUM_H

#include "model/deposit.h"

typedef struct {
    double eps_c;
    double lambda; /* the minimum */
    double kx, ky; /* one place where it lies: the phases along the x and y bonds, over π */
} Threshold;

Threshold spectrum_threshold(const DepositSet *set);

/* The γ of the linear theory, without its logarithm. It is 1, unless λ is least only at the
 * checkerboard of the square lattice, which no move can feel. Then it is 2, or 3/2 if λ has no
 * curvature there. */
double spectrum_gamma(const DepositSet *set, LatticeKind lattice);

#endif
