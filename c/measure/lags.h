/* R²(T) = ⟨(x(t) − x(t − T))²⟩ for T = 1, 2, 4, …, averaged over t in windows of doubling length,
 * and the entropy per step in the same windows.
 *
 * Within a window, t runs over the multiples of a stride, a power of two. Positions at those times
 * serve the long lags; the walk also pauses at t − T for each shorter lag. So no step needs to be
 * watched, and trapped cycles can be skipped between pauses. */
#ifndef TSAW_LAGS_H
#define TSAW_LAGS_H

#include "measure/observable.h"

enum { MAX_WINDOWS = 40, MAX_LAGS = 41 };

typedef struct {
    int window_count, lag_count;
    uint64_t edges[MAX_WINDOWS + 1]; /* window w is edges[w] < t ≤ edges[w + 1] */
    uint64_t strides[MAX_WINDOWS];
    bool in_space; /* set this if positions have a third coordinate */
} Lags;

/* Windows from time `start` on, the first `first_length` steps long. Each has at least `samples`
 * times t, if it is that long. The last must end by MAX_STEPS. */
Lags lags_plan(uint64_t start, uint64_t first_length, int windows, uint64_t max_lag,
               uint64_t samples);

Observable lags_observable(const Lags *lags);

/* Where a window's value for lag 2^k is, or its entropy if k is lag_count. The value is NaN if the
 * lag is too long for the window. Next to it is an error from the scatter within the one walk. */
static inline size_t lags_index(const Lags *lags, int window, int k) {
    return 2 * (size_t)(window * (lags->lag_count + 1) + k);
}

#endif
