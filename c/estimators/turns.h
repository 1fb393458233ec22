/* Where a curve turns back: in its value, or in its slope. Curves must rise in x, and be positive.
 */
#ifndef TSAW_TURNS_H
#define TSAW_TURNS_H

#include "estimators/jackknife.h"

/* The largest relative fall, 1 − y(b)/y(a) for a before b, of one curve. With the sign +1 it is the
 * largest rise, y(b)/y(a) − 1. */
Estimate turns_largest_change(const Halves *halves, double sign);

/* A step in one rising curve is a dip in its log-log slope, taken over two rows. The depth is the
 * lesser of the steepest slopes before and after the dip, less the slope in it. Only the rows count
 * at which y has doubled from its median over the first half of the rows. */
Estimate turns_deepest_dip(const Halves *halves);

#endif
