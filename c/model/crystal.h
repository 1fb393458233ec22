/* A periodic lattice, as data. crystal.c lists them, and --lattice takes any that is there.
 *
 * Sites have whole coordinates x, y and z, of which the first `dimension` run from 0 to L − 1. If
 * not all sites are alike, the one at x, y, z is of the kind (x + y + z) mod `kinds`. */
#ifndef TSAW_CRYSTAL_H
#define TSAW_CRYSTAL_H

#include <stdint.h>

enum { MAX_CRYSTALS = 30, MAX_SITE_KINDS = 4, MAX_CRYSTAL_BONDS = 26 };

/* A place in space, or the way from one to another. */
typedef struct {
    int64_t x, y, z;
} Point3;

/* The bonds of the paper's lattices. They are macros so that the kernels see them as constants. */
/* clang-format off */
#define SQUARE_BONDS {.x = 1}, {.x = -1}, {.y = 1}, {.y = -1}
#define TRIANGULAR_BONDS SQUARE_BONDS, {.x = 1, .y = 1}, {.x = -1, .y = -1}
/* clang-format on */

typedef struct {
    const char *name;
    int dimension, degree, kinds;
    Point3 bonds[MAX_SITE_KINDS][MAX_CRYSTAL_BONDS]; /* from each kind of site */

    /* The way x, y, z has the squared length xx x² + … + yz y z, in bond lengths. */
    struct {
        double xx, yy, zz, xy, xz, yz;
    } metric;

    /* How far each kind of site lies from its whole coordinates. */
    struct {
        double x, y, z;
    } shifts[MAX_SITE_KINDS];
} Crystal;

/* It ends with one that has no name. */
extern const Crystal CRYSTALS[MAX_CRYSTALS + 1];

static inline int crystal_kind(const Crystal *crystal, Point3 place) {
    if (crystal->kinds == 1) return 0;
    return (int)((place.x + place.y + place.z) % crystal->kinds + crystal->kinds) % crystal->kinds;
}

double crystal_distance_squared(const Crystal *crystal, Point3 from, Point3 to);

/* The largest |x|, |y| or |z| of any bond. */
int32_t crystal_reach(const Crystal *crystal);

/* NULL, or what is wrong with an entry of the list. */
const char *crystal_fault(const Crystal *crystal);

#endif
