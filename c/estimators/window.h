/* Means and extremes of y over the points whose x lies in a window. All points weigh the same. */
#ifndef TSAW_WINDOW_H
#define TSAW_WINDOW_H

#include "estimators/jackknife.h"

typedef struct {
    double from, to; /* both included */
} Window;

Estimate window_mean(Curves curves, Window window);

/* The mean in one window over the mean in another. */
Estimate window_ratio(Curves curves, Window window, Window over);

/* The median of that ratio over the single replicas, which a few runaways cannot move. */
bool window_median_ratio(Curves curves, Window window, Window over, Estimate *median,
                         Problem *problem);

/* The largest y for the sign +1, and the least for −1, with that point's own noise. Noise pushes
 * either outwards, so a bound on all points that it meets is safe. */
Estimate window_extreme(Curves curves, Window window, double sign);

#endif
