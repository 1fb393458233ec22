/* The linear theory's σ: the mean of S(k) over all waves of the lattice, or all modes of a graph.
 */
#ifndef TSAW_SUM_H
#define TSAW_SUM_H

#include "theory/mode.h"

#include <stddef.h>

/* On the paper's lattices, up to this side every wave is taken. Beyond it only the long ones are,
 * and the others in blocks.
 */
enum { EXACT_SIDE = 1024 };

/* Sets sigma[i] for each of the mean heights. β must be finite. False if memory is short. */
bool theory_roughness(const Model *model, const double *heights, size_t count, double *sigma);

#endif
