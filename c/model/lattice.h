/* The geometry: an L × L square or triangular lattice that wraps around.
 *
 * The triangular lattice is the square one plus the bonds ±(1,1), so its x and y axes meet at
 * 120°. */
#ifndef TSAW_LATTICE_H
#define TSAW_LATTICE_H

#include <stdint.h>

/* The largest side keeps every cell index below 2³¹. */
enum { MAX_NEIGHBOURS = 6, MIN_SIDE = 3, MAX_SIDE = 46000 };

typedef enum { LATTICE_SQUARE, LATTICE_TRIANGULAR } LatticeKind;
typedef enum { BOUNDARY_HELICAL, BOUNDARY_PERIODIC } Boundary;

typedef struct {
    LatticeKind kind;
    Boundary boundary;
    int32_t side; /* L */
} Lattice;

/* A place on the lattice: 0 ≤ x, y < L. */
typedef struct {
    int32_t x, y;
} Site;

/* The way from one site to another nearby. */
typedef struct {
    int32_t x, y;
} Offset;

/* A place in the plane, as if the lattice did not wrap. */
typedef struct {
    int64_t x, y;
} Point;

/* Move j follows BONDS[j]. The square lattice has the first four. */
static const Offset BONDS[MAX_NEIGHBOURS] = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}};

/* z, the number of nearest neighbours. */
static inline int lattice_neighbours(const Lattice *lattice) {
    return lattice->kind == LATTICE_SQUARE ? 4 : 6;
}

static inline uint64_t lattice_sites(const Lattice *lattice) {
    return (uint64_t)lattice->side * (uint64_t)lattice->side;
}

/* The site at `offset` from `site`. On a helix, each row continues into the next. */
static inline Site lattice_shift(const Lattice *lattice, Site site, Offset offset) {
    const int32_t side = lattice->side;
    const int32_t carry = lattice->boundary == BOUNDARY_HELICAL;
    Site shifted = {site.x + offset.x, site.y + offset.y};
    for (; shifted.x >= side; shifted.x -= side) shifted.y += carry;
    for (; shifted.x < 0; shifted.x += side) shifted.y -= carry;
    while (shifted.y >= side) shifted.y -= side;
    while (shifted.y < 0) shifted.y += side;
    return shifted;
}

/* The squared Euclidean distance, in bond lengths. */
static inline double lattice_distance_squared(const Lattice *lattice, Point from, Point to) {
    const double x = (double)(to.x - from.x);
    const double y = (double)(to.y - from.y);
    return x * x + y * y - (lattice->kind == LATTICE_TRIANGULAR ? x * y : 0);
}

#endif
