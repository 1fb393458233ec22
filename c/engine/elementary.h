/* exp and log from + − × ÷ alone, good to about 1e-15.
 *
 * C libraries differ in the last bit of theirs, and one different move changes a whole table. */
#ifndef TSAW_ELEMENTARY_H
#define TSAW_ELEMENTARY_H

#define LN_2 0.6931471805599453

/* 2^x for x < 1024. Exact for whole x, and 0 below −1000. */
double portable_exp2(double x);

/* log₂ x for finite x > 0. Exact for powers of two. */
double portable_log2(double x);

static inline double portable_exp(double x) { return portable_exp2(x * (1 / LN_2)); }

#endif
