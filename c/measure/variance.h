/* σ = L⁻² Σ (h_i − ⟨h⟩)², the paper's measure of roughness. */
#ifndef TSAW_VARIANCE_H
#define TSAW_VARIANCE_H

#include "engine/walk.h"

/* Exact heights are summed in integers, so the result does not depend on how they are stored. */
double height_variance(const Walk *walk);

#endif
