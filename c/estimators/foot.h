/* What else the onsets say, once onset_find_plateau has set their plateau. None of these weighs the
 * curves, so that the sharpest onset cannot decide alone. The curves are changed meanwhile. */
#ifndef TSAW_FOOT_H
#define TSAW_FOOT_H

#include "estimators/onset.h"

/* The standard deviation of ln h* about its straight line in ln(ε − ε_c). */
Estimate foot_scatter(Onsets *onsets);

/* The power of 1 / (ε − ε_c) with which the log-log slope of the rise grows. */
Estimate foot_steepening(Onsets *onsets);

/* The geometric mean of h* (ε − ε_c)^γ for a given γ, as one reads c off a collapse. */
Estimate foot_amplitude(Onsets *onsets, double gamma);

/* The slope of h* (ε − ε_c)^γ in ln 1/(ε − ε_c), which is 0 for a pure power law. */
Estimate foot_logarithm(Onsets *onsets, double gamma);

/* The γ that collapses the curves best from 2 to 16 times their plateau: at equal σ, it makes
 * ln[⟨h⟩ (ε − ε_c)^γ] vary least between them. Its range also covers leaving out a third of the
 * levels of σ, at either end. NaN if a curve ends below the last. */
Estimate foot_collapse(Onsets *onsets);

/* A measured curve over a predicted one, which has no noise. Each has its own plateau. */
typedef struct {
    Estimate onset, plateau;
} OnsetRatios;

/* False if memory is short. */
bool foot_ratios(const Curve *measured, const Curve *predicted, OnsetRatios *ratios);

#endif
