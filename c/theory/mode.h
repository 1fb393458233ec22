/* The linear theory of the landscape, for one Fourier mode. It has no free parameter.
 *
 * It is a heuristic for small β. It needs ⟨h⟩ above about 5, so that the walker has crossed the
 * lattice, and ends once β times the difference between neighbours is large. */
#ifndef TSAW_MODE_H
#define TSAW_MODE_H

#include "model/model.h"

#include <complex.h>

/* The wave exp(2πi (kx x + ky y)): k is in turns along the x and y bonds. */
typedef struct {
    double x, y;
} Wave;

/* The lattice's wave with the numbers a and b, which count modulo L. */
Wave lattice_wave(const Lattice *lattice, double a, double b);

/* Both are per unit of ⟨h⟩. */
typedef struct {
    double rate;  /* r, of relaxation; the mode grows if it is negative */
    double noise; /* q, the variance that the debris adds */
} Mode;

/* β must be finite, and k not 0. */
Mode theory_mode(const Model *model, Wave k);

/* The same for the mode with the eigenvalue μ < 1, if the neighbours share ε equally. */
Mode theory_eigenmode(const Model *model, double mu);

/* exp(2πi turns), without the maths library, so that the tables are the same everywhere. It is
 * exact at the quarters. */
double complex theory_phase(double turns);

/* S(k) at ⟨h⟩ = h, from a flat start. σ is its mean over all k, with 0 for k = 0. */
double theory_power(Mode mode, double h);

#endif
