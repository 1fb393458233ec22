#include "theory/spectrum.h"

#include <math.h>
#include <stdbool.h>

/* The coarse grid has 12 points to the shortest wavelength, and contains the halves and thirds of
 * π. */
enum { COARSE = 6 * MAX_DEPOSIT_RADIUS, HALVINGS = 24 };

/* λ − tilt (1 + μ), where μ is the transform of the square lattice's moves. */
typedef struct {
    const DepositSet *set;
    double tilt;
} Surface;

static double one_plus_mu(double kx, double ky) {
    return 1 + (cos(M_PI * kx) + cos(M_PI * ky)) / 2;
}

static Threshold at(Surface surface, double kx, double ky) {
    const DepositSet *set = surface.set;
    double sum = 0;
    for (const Pattern *pattern = set->patterns; pattern < set->patterns + set->pattern_count;
         pattern++)
        for (int i = 0; i < pattern->count; i++)
            sum += (double)pattern->weights[i] *
                   cos(M_PI * (kx * pattern->offsets[i].x + ky * pattern->offsets[i].y));
    const double lambda =
        sum / (double)(set->total_weight * set->pattern_count) - surface.tilt * one_plus_mu(kx, ky);
    return (Threshold){1 / (1 - lambda), lambda, kx, ky};
}

/* A gain within rounding does not count, so a symmetric minimum keeps its exact place. */
static bool is_lower(Threshold a, Threshold b) { return a.lambda < b.lambda - 1e-14; }

static Threshold descend(Surface surface, Threshold best) {
    for (int halvings = 0; halvings < HALVINGS;) {
        const double step = ldexp(1.0 / COARSE, -halvings);
        const Threshold centre = best;
        for (int dx = -1; dx <= 1; dx++) {
            for (int dy = -1; dy <= 1; dy++) {
                const Threshold other = at(surface, centre.kx + step * dx, centre.ky + step * dy);
                if (is_lower(other, best)) best = other;
            }
        }
        halvings += !is_lower(best, centre);
    }
    return best;
}

/* λ has many local minima, so every grid point that could be near the lowest starts a descent. */
static Threshold lowest(Surface surface) {
    const double most_gain = 1 - cos(M_PI * MAX_DEPOSIT_RADIUS / COARSE);
    Threshold best = at(surface, 0, 0);
    for (int pass = 0; pass < 2; pass++) {
        for (int y = 0; y <= COARSE; y++) {
            for (int x = COARSE; x > -COARSE; x--) {
                Threshold other = at(surface, (double)x / COARSE, (double)y / COARSE);
                if (pass == 1 && other.lambda < best.lambda + most_gain)
                    other = descend(surface, other);
                if (is_lower(other, best)) best = other;
            }
        }
    }
    return best;
}

Threshold spectrum_threshold(const DepositSet *set) { return lowest((Surface){set, 0}); }

/* A slight tilt away from the checkerboard breaks any tie, and moves a flat minimum a little. */
double spectrum_gamma(const DepositSet *set, LatticeKind lattice) {
    if (lattice != LATTICE_SQUARE) return 1;
    const Threshold tilted = lowest((Surface){set, 1e-6});
    const double distance = one_plus_mu(tilted.kx, tilted.ky);
    if (distance < 1e-12) return 2;
    return distance < 1e-4 ? 1.5 : 1;
}
