/* The choice among any number of neighbours, in all lanes at once. */
#ifndef TSAW_GENERAL_CHOOSE_H
#define TSAW_GENERAL_CHOOSE_H

#include "kernel/estimate.h"
#include "kernel/lanes_choose.h"

/* A level is a height in other units, and right to 2⁻⁵². */
typedef union {
    double lanes[WIDTH];
    Doubles parts[WIDE_PARTS];
} Levels;

typedef struct {
    Levels lowest;
    Levels each[GENERAL_DEGREE]; /* a lane's entries beyond its degree mean nothing */
    int most;                    /* the largest degree of a lane */
} Around;

SPECIALISED Floats level_gaps(const Levels *upper, const Levels *lower) {
    Doubles gaps[WIDE_PARTS];
    UNROLLED for (int p = 0; p < WIDE_PARTS; p++) gaps[p] = upper->parts[p] - lower->parts[p];
    return join_doubles(gaps);
}

/* β = ∞. A level up to `slack` times the lowest counts as tied. A gap too small for a float keeps
 * its sign. */
SPECIALISED Choice choose_among_lowest(const Around *around, Ints degree, double slack,
                                       Words word) {
    Levels bound;
    UNROLLED for (int p = 0; p < WIDE_PARTS; p++) bound.parts[p] = around->lowest.parts[p] * slack;
    Ints sums[GENERAL_DEGREE];
    Ints tied = ints(0);
    for (int j = 0; j < around->most; j++)
        sums[j] = tied -= ((Ints)level_gaps(&bound, &around->each[j]) >= 0) & (degree > j);

    /* ⌊u · tied⌋, in two halves that fit. */
    const Words n = UNIFORM_NUMERATOR(word);
    const Words upper = (n >> 16) * (Words)tied + ((n & UINT16_MAX) * (Words)tied >> 16);
    const Ints target = (Ints)(upper >> (UNIFORM_BITS - 16));
    Ints move = ints(0);
    for (int j = 0; j < around->most; j++) move -= sums[j] <= target;
    return (Choice){.move = move, .tied = tied};
}

/* Finite β: see estimate.h. The moves for a target a little lower and a little higher must agree.
 */
SPECIALISED Choice choose_among_weights(const Around *around, Ints degree, Floats rate,
                                        Words word) {
    Floats sums[GENERAL_DEGREE];
    Floats total = floats(0);
    for (int j = 0; j < around->most; j++) {
        const Floats weight = estimate_weight(level_gaps(&around->each[j], &around->lowest), rate);
        sums[j] = total += (Floats)((Ints)weight & (degree > j));
    }
    const Floats u = to_floats((Ints)(word >> 1)) * 0x1p-31F;
    const Floats lower = total * (u - SURE_MARGIN);
    const Floats upper = total * (u + SURE_MARGIN);
    Ints move = ints(0);
    Ints latest = ints(0);
    for (int j = 0; j < around->most; j++) {
        move -= sums[j] <= lower;
        latest -= sums[j] <= upper;
    }
    return (Choice){.move = move, .unsure = lane_bits(move != latest)};
}

#endif
