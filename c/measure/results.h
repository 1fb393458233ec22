/* Means over replicas, with their standard errors. Replicas are added in order, so the result does
 * not depend on the threads. */
#ifndef TSAW_RESULTS_H
#define TSAW_RESULTS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Welford's running sums. */
typedef struct {
    double count, mean, squares;
} Moments;

typedef struct {
    size_t value_count;
    uint64_t replicas; /* added so far */
    uint64_t kept_replicas;
    bool batched; /* replica r is averaged into the kept one numbered r mod kept_replicas */
    Moments *moments;
    double *kept;    /* the first kept_replicas replicas' values, one replica after another */
    uint64_t digest; /* of where the walks ended, since the last resume; for spot checks */
} Results;

/* False if memory is short. Free the results either way. */
bool results_init(Results *results, size_t value_count, uint64_t kept_replicas);
void results_free(Results *results);
void results_add(Results *results, const double *values);

/* Both must have been made with the same sizes. */
void results_copy(Results *to, const Results *from);

/* NaN if no replica had value i. */
double results_mean(const Results *results, size_t i);

/* NaN if fewer than two had. */
double results_error(const Results *results, size_t i);

static inline double results_of_replica(const Results *results, uint64_t replica, size_t i) {
    return results->kept[replica * results->value_count + i];
}

#endif
