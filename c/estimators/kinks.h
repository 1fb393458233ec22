/* Kinks where x is a power of two.
 *
 * A kink's height d is how far y lies, in the `width` octaves after the power of two, above the
 * straight line in ln x through the 3/8 of an octave before it. The line takes out any smooth
 * growth, and it needs at least three rows. Curves must rise in x. */
#ifndef TSAW_KINKS_H
#define TSAW_KINKS_H

#include "estimators/jackknife.h"
#include "estimators/points.h"

typedef struct {
    double width; /* in octaves */
    double phase; /* look at 2^(k + phase) */
    Axis y_axis;
} Stencil;

/* The root of the mean of d² over all kinks of all curves, less its mean 2/8 and 3/8 of an octave
 * earlier. That takes out noise, and any wiggles that are not tied to the powers of two. */
Estimate kinks_size(Curves curves, Stencil stencil);

/* The same for the first half of the curves, with the d of their controls in the second half
 * subtracted. */
Estimate kinks_size_over_controls(Curves curves, Stencil stencil);

/* The largest d for the sign +1, and the largest −d for −1. */
Estimate kinks_largest(const Halves *halves, Stencil stencil, double sign);

/* The mean absolute change of y between the two rows on either side. Noise adds to it. */
Estimate kinks_jump(Curves curves, Stencil stencil);

#endif
