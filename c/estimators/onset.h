/* The onset of trapping, h* = c / (ε − ε_c)^γ, from curves σ(⟨h⟩).
 *
 * h* is the ⟨h⟩ at which σ last rises through a level common to all curves, interpolated on log-log
 * axes. By default the level is four times the plateau: the lower quartile of σ over the rows of
 * the curve with the smallest ε. Halving and doubling the level shows what the definition is worth.
 *
 * The foot is where σ starts to rise. A smooth rise has no first moment, so the foot is defined as
 * an extrapolated onset: on log-log axes, the straight line through the curve at twice and at four
 * times the plateau is continued back to the plateau. */
#ifndef TSAW_ONSET_H
#define TSAW_ONSET_H

#include "estimators/curve.h"
#include "estimators/line.h"

enum { MAX_CURVES = 64 };

typedef struct {
    size_t count;
    Curve curves[MAX_CURVES]; /* in order of rising ε */
    double eps[MAX_CURVES];
    double level;
    double eps_c;
    bool fit_eps_c;
    bool foot; /* h* is the foot of the line through the level and halfway up to it */

    /* From onset_find_plateau: the mean of these rows of the first curve. Its noise then moves the
     * level. */
    double plateau;
    size_t plateau_first, plateau_rows;
} Onsets;

typedef enum { LAW_GAMMA, LAW_C, LAW_EPS_C, LAW_SIZE } LawParameter;

typedef struct {
    double values[LAW_SIZE];
    double chi2;
    bool at_edge; /* ε_c was searched for, and χ² is least at an end of that search */
} Law;

typedef enum { HALF_LEVEL, DOUBLE_LEVEL, WITHOUT_NEAR, WITHOUT_FAR, VARIATION_COUNT } Variation;

typedef struct {
    Estimate h_star[MAX_CURVES];
    Estimate law[LAW_SIZE];
    Law variations[VARIATION_COUNT]; /* NaN where a curve misses the level, or too few are left */
    double chi2;                     /* NaN if the curves have no errors */
    bool has_errors, at_edge;        /* at the edge, as in Law, the law has no errors */
} Collapse;

/* NaN if memory is short. */
double onset_plateau(const Curve *curve);

/* Takes the rows of the first curve from 1/16 to 1/4 of the ⟨h⟩ at which it doubles: after the
 * first transient, and before the rise. Without any, it takes the first row. False if memory is
 * short. */
bool onset_find_plateau(Onsets *onsets);

/* h* of one curve, as `onsets` defines it, but for the given level and σ of the first curve. */
double onset_of(const Onsets *onsets, const Curve *curve, const double *first_sigma, double level);

/* The first curve that has no h*, or the count. */
size_t onset_first_missing(const Onsets *onsets);

/* NaN unless the curve starts below the level, or dips there, and ends above it. */
double onset_height(const double *h, const double *sigma, size_t count, double level);

/* Every curve must have an onset. With fewer curves than parameters, the law is NaN. A poor fit
 * widens its noise. False if memory is short. */
bool onset_fit(const Onsets *onsets, Collapse *collapse);

#endif
