/* A random geometric graph: points in a square box that wraps, joined if they are near enough. */
#ifndef TSAW_GEOMETRIC_H
#define TSAW_GEOMETRIC_H

#include "graphs/assemble.h"

/* The reach is such that a point has `degree` neighbours on average. Places and distances are whole
 * numbers, so a seed gives the same graph everywhere. Free the edges even if this fails. */
bool geometric_edges(Edges *edges, uint64_t points, double degree, uint64_t seed, Problem *problem);

#endif
