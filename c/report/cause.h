/* Why a result is NaN, in one line for each cause. */
#ifndef TSAW_CAUSE_H
#define TSAW_CAUSE_H

#include "estimators/curve.h"
#include "estimators/line.h"

typedef struct {
    const char *no_value, *no_error; /* the cause and the way out, as lasting strings */
} Causes;

/* Says nothing if the estimate is whole, or if the cause is NULL or has been given already. */
void explain_nan(const char *quantity, Estimate estimate, Causes causes);

/* Prints the estimate's row, and explains it. */
void report_result(const char *quantity, Estimate estimate, Causes causes);

/* The causes that any statistic of these curves has, and otherwise the statistic's `own` cause. */
Causes causes_in(Curves curves, const char *own);

/* The same, for a statistic that needs the columns of four replicas, or of two. */
Causes causes_with_replicas(Curves curves, size_t replicas, const char *own);

/* Says how many rows have a y that is not positive, and what `follows` from it. */
void count_rows_without_logarithm(Curves curves, const char *follows);

#endif
