/* The eigenvalues μ of the free walk's transition matrix, on any geometry. In the linear theory
 * they take the place of the waves. GSL finds them, so on another system their last digits may
 * differ. */
#ifndef TSAW_EIGEN_H
#define TSAW_EIGEN_H

#include "model/lattice.h"

#include <stddef.h>

/* A graph's matrix is dense, so its time grows as the cube of the sites. */
enum { MAX_EIGEN_GRAPH = 4096, MAX_EIGEN_LATTICE = 1 << 21 };

typedef struct {
    size_t count;  /* N − 1: the eigenvalue 1 is left out */
    double *mu;    /* in rising order */
    double *modes; /* if asked for: modes[i · N + k] is site i of the unit vector for mu[k] */
} Eigen;

static inline size_t eigen_limit(const Lattice *lattice) {
    return lattice->graph ? MAX_EIGEN_GRAPH : MAX_EIGEN_LATTICE;
}

/* Only a graph can give its modes. They are those of the symmetric matrix 1/√(d_i d_j). False if
 * memory is short; free it either way. */
bool eigen_solve(Eigen *eigen, const Lattice *lattice, bool with_modes);
void eigen_free(Eigen *eigen);

/* About what eigen_solve takes, without modes. */
double eigen_seconds(const Lattice *lattice);
double eigen_bytes(const Lattice *lattice);

/* The index of the least μ above −1, or the count if there is none. The mode with μ = −1 has one
 * height on all neighbours of a site, so no move feels it, and it never grows. */
size_t eigen_first_felt(const Eigen *eigen);

typedef struct {
    double least;      /* −1 just if the geometry is bipartite */
    double least_felt; /* above −1; on an infinite lattice such come as near to it as one likes */
} LowestEigenvalues;

/* Those of the graph, or of the infinite lattice. If a graph is too large, or memory is short, they
 * are NaN, apart from a least of −1. */
LowestEigenvalues eigen_lowest(const Lattice *lattice);

#endif
