/* Whether two curves differ by more than a vertical shift. */
#ifndef TSAW_SHAPE_H
#define TSAW_SHAPE_H

#include "estimators/jackknife.h"

/* The standard deviation of their difference, less noise, over that of their mean. It takes the
 * rows that have the same x in both, which must rise. */
Estimate shape_mismatch(Curves pair);

#endif
